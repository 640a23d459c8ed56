"""The HTTP side of the page, and its guards against other sites that the same browser has open."""

import json
from collections.abc import Awaitable, Callable
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.base import BaseHTTPMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from pumpcheck.language.voice import Voice
from pumpcheck.reading.problems import Unreadable, refusal, unexpected
from pumpcheck.resources import TEMPLATES
from pumpcheck.web import documents
from pumpcheck.web.requests import CheckRequest, FileRequest, LetterRequest, ReportRequest, Settings
from pumpcheck.web.service import Service
from pumpcheck.web.workers import Pool

MAX_REQUEST = 8_000_000
MAX_FILE_REQUEST = documents.MAX_BYTES * 4 // 3 + 10_000

_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}

Handler = Callable[[Request], Awaitable[Response]]


class Pools(NamedTuple):
    """Checks have workers of their own, so that they never wait behind a report."""

    quick: Pool
    slow: Pool


class _Endpoint(NamedTuple):
    model: type[Settings]
    is_slow: bool = False
    largest: int = MAX_REQUEST


_ENDPOINTS = {
    "setup": _Endpoint(Settings),
    "check": _Endpoint(CheckRequest),
    "report": _Endpoint(ReportRequest, is_slow=True),
    "letter": _Endpoint(LetterRequest, is_slow=True),
    "open": _Endpoint(FileRequest, is_slow=True, largest=MAX_FILE_REQUEST),
    "page": _Endpoint(FileRequest, is_slow=True, largest=MAX_FILE_REQUEST),
}


def _json(data: Any, status: int = 200) -> Response:
    return Response(json.dumps(data), status, media_type="application/json")


def _refuse(error: Unreadable, status: int, voice: Voice) -> Response:
    return _json({"error": " ".join(voice.say(each.what) for each in error.problems)}, status)


def _response(answer: Any, asked: Settings) -> Response:
    if not isinstance(asked, ReportRequest):
        return _json(answer)
    media_type = "application/pdf" if asked.format == "pdf" else "text/html"
    return Response(answer, headers={"Content-Disposition": "attachment"}, media_type=media_type)


def _handler(name: str, service: Service, pools: Pools | None) -> Handler:
    endpoint, usual = _ENDPOINTS[name], service.started.voice
    pool = pools and (pools.slow if endpoint.is_slow else pools.quick)

    async def handle(request: Request) -> Response:
        too_large = refusal("web.too_large", limit=endpoint.largest // 1_000_000)
        if request.headers.get("content-type", "").partition(";")[0] != "application/json":
            return _refuse(refusal("web.bad_request"), 415, usual)
        if int(request.headers.get("content-length", 0)) > endpoint.largest:
            return _refuse(too_large, 413, usual)
        body = bytearray()
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > endpoint.largest:
                    return _refuse(too_large, 413, usual)
            asked = endpoint.model.model_validate_json(body)
        except (ValueError, ClientDisconnect):
            return _refuse(refusal("web.bad_request"), 400, usual)
        try:
            return _response(await pool.call(name, asked) if pool else getattr(service, name)(asked), asked)
        except Unreadable as error:
            return _refuse(error, 422, asked.voice)
        except Exception as error:
            return _refuse(unexpected(error), 500, asked.voice)

    return handle


def application(
    service: Service, port: int, *, listen: str = "127.0.0.1", public_url: str = "", pools: Pools | None = None
) -> Starlette:
    """With no pools, the work is done in this process."""
    public = urlsplit(public_url)
    public_host = public.netloc.lower().removesuffix({"https": ":443"}.get(public.scheme, ":80"))
    own = (
        "127.0.0.1",
        "localhost",
        *([] if listen in ("0.0.0.0", "::") else [f"[{listen}]" if ":" in listen else listen]),
    )
    local = {f"{name}:{port}".removesuffix(":80") for name in own}
    voice, prefix = service.started.voice, public.path.rstrip("/")
    pages = {path.name: (path.read_bytes(), _TYPES[path.suffix]) for path in (TEMPLATES / "web").iterdir()}

    def is_ours(host: str, origin: str | None) -> bool:
        origins = [
            None,
            *([f"http://{host}"] if host in local else []),
            *([f"{public.scheme}://{public_host}"] if public_url else []),
        ]
        return (
            host in local or (bool(public_url) and host in (public_host, public.netloc.lower()))
        ) and origin in origins

    async def guard(request: Request, call_next: Handler) -> Response:
        ours = is_ours(request.headers.get("host", "").lower(), request.headers.get("origin"))
        response = await call_next(request) if ours else _refuse(refusal("web.foreign"), 403, voice)
        response.headers.update(_HEADERS)
        return response

    async def page(request: Request) -> Response:
        if prefix and request.url.path == prefix:
            return RedirectResponse(f"{prefix}/")
        content, media_type = pages.get(request.path_params.get("name", "index.html"), (b"", ""))
        return Response(content, 200 if content else 404, media_type=media_type)

    async def defaults(_: Request) -> Response:
        return _json(service.defaults())

    routes: list[Route] = []
    for base in dict.fromkeys((prefix, "")):  # a proxy may or may not take the public path off
        routes += (Route(f"{base}/api/{name}", _handler(name, service, pools), methods=["POST"]) for name in _ENDPOINTS)
        routes += [Route(f"{base}/api/defaults", defaults), Route(f"{base}/", page), Route(f"{base}/{{name}}", page)]
    return Starlette(routes=routes, middleware=[Middleware(BaseHTTPMiddleware, dispatch=guard)])
