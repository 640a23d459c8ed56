"""The HTTP side of the page, and its guards against other sites that the same browser has open."""

import json
from collections.abc import Awaitable, Callable
from typing import Any

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.base import BaseHTTPMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from pumpcheck.language.voice import Voice
from pumpcheck.reading.problems import Unreadable, refusal, unexpected
from pumpcheck.resources import TEMPLATES
from pumpcheck.web.service import CheckRequest, ReportRequest, Service, Settings

MAX_REQUEST = 8_000_000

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


def _json(data: Any, status: int = 200) -> Response:
    return Response(json.dumps(data), status, media_type="application/json")


def _refuse(error: Unreadable, status: int, voice: Voice) -> Response:
    return _json({"error": " ".join(voice.say(each.what) for each in error.problems)}, status)


def _endpoint(model: type[Settings], answer: Callable[[Any], Response], usual: Voice) -> Handler:
    async def handle(request: Request) -> Response:
        too_large = refusal("web.too_large", limit=MAX_REQUEST // 1_000_000)
        if request.headers.get("content-type", "").partition(";")[0] != "application/json":
            return _refuse(refusal("web.bad_request"), 415, usual)
        if int(request.headers.get("content-length", 0)) > MAX_REQUEST:
            return _refuse(too_large, 413, usual)
        body = bytearray()
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > MAX_REQUEST:
                    return _refuse(too_large, 413, usual)
            asked = model.model_validate_json(body)
        except (ValueError, ClientDisconnect):
            return _refuse(refusal("web.bad_request"), 400, usual)
        try:
            return answer(asked)
        except Unreadable as error:
            return _refuse(error, 422, asked.voice)
        except Exception as error:
            return _refuse(unexpected(error), 500, asked.voice)

    return handle


def application(service: Service, port: int) -> Starlette:
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}
    voice = service.started.voice
    pages = {path.name: (path.read_bytes(), _TYPES[path.suffix]) for path in (TEMPLATES / "web").iterdir()}

    async def guard(request: Request, call_next: Handler) -> Response:
        host, origin = request.headers.get("host", "").lower(), request.headers.get("origin")
        ours = host in hosts and origin in (None, f"http://{host}")
        response = await call_next(request) if ours else _refuse(refusal("web.foreign"), 403, voice)
        response.headers.update(_HEADERS)
        return response

    async def page(request: Request) -> Response:
        content, media_type = pages.get(request.path_params.get("name", "index.html"), (b"", ""))
        return Response(content, 200 if content else 404, media_type=media_type)

    async def defaults(_: Request) -> Response:
        return _json(service.defaults())

    def report(asked: ReportRequest) -> Response:
        media_type = "application/pdf" if asked.format == "pdf" else "text/html"
        return Response(service.report(asked), headers={"Content-Disposition": "attachment"}, media_type=media_type)

    routes = [
        Route("/api/defaults", defaults),
        Route("/api/setup", _endpoint(Settings, lambda asked: _json(service.setup(asked)), voice), methods=["POST"]),
        Route(
            "/api/check", _endpoint(CheckRequest, lambda asked: _json(service.check(asked)), voice), methods=["POST"]
        ),
        Route("/api/report", _endpoint(ReportRequest, report, voice), methods=["POST"]),
        Route("/", page),
        Route("/{name}", page),
    ]
    return Starlette(routes=routes, middleware=[Middleware(BaseHTTPMiddleware, dispatch=guard)])
