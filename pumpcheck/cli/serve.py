"""`pumpcheck serve`"""

import contextlib
import gc
import os
import socket
import threading
import webbrowser
from functools import partial
from typing import Annotated
from urllib.parse import urlsplit

from typer import Option

from pumpcheck.cli import options
from pumpcheck.reading import files
from pumpcheck.reading.problems import refusal
from pumpcheck.reports import document, writers

_LOOPBACK = ("127.0.0.1", "localhost", "::1")
_QUICK, _SLOW = (20, 600), (120, 1500)  # seconds and megabytes for one request


def run(
    port: Annotated[int, Option("--port", metavar="N", min=0, max=65535)] = 8765,
    rules: options.Rules = None,
    no_browser: Annotated[bool, Option("--no-browser")] = False,
    lang: options.Lang = None,
    units: options.Units = None,
    fail_on: options.FailOn = None,
    listen: Annotated[str, Option("--listen", metavar="ADDRESS")] = "127.0.0.1",
    public_url: Annotated[str, Option("--public-url", metavar="URL")] = "",
    config_file: options.ConfigFile = None,
    no_config: options.NoConfig = False,
) -> int:
    gc.enable()
    try:
        import uvicorn

        from pumpcheck.web.app import Pools, application
        from pumpcheck.web.service import Service
        from pumpcheck.web.workers import Limits, Pool
    except ImportError:
        raise refusal("cli.needs_extra", extra="web", packages="starlette uvicorn") from None
    defaults, _ = options.defaults(config_file, no_config)
    voice = options.voice(defaults, lang, units)
    house = document.house(defaults.agency, defaults.logo, defaults.paper, defaults.templates)
    checker = options.checker(defaults, voice, rules, fail_on)
    make = partial(Service, checker, house, lang_chosen=bool(lang or defaults.lang))
    host, port = _address(listen, port, public_url)
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise refusal("cli.port", port=port, cause=files.cause(error)) from None
    port = listener.getsockname()[1]
    address = public_url or f"http://{f'[{host}]' if ':' in host else host}:{port}/"
    cores = min(max(os.cpu_count() or 1, 2), 8)
    pools = Pools(Pool(make, cores, Limits(*_QUICK)), Pool(make, max(cores // 2, 2), Limits(*_SLOW)))
    app = application(make(), port, listen=host, public_url=public_url, pools=pools)
    print(
        voice.t("cli.serving", address=address),
        *map(voice.say, (*checker.remarks, *writers.in_use(house.templates))),
        sep="\n",
        flush=True,
    )
    if host not in _LOOPBACK:
        print(voice.t("cli.no_login"), flush=True)
    elif not no_browser and not public_url:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        uvicorn.Server(uvicorn.Config(app, log_level="error", access_log=False, proxy_headers=False)).run([listener])
    return 0


def _address(listen: str, port: int, public_url: str) -> tuple[str, int]:
    """The host and the port to listen on. The address may have a port of its own."""
    try:
        public = urlsplit(public_url)
        if public_url and not (
            public.scheme in ("http", "https") and public.hostname and public.port != 0 and not public.username
        ):
            raise ValueError
    except ValueError:
        raise refusal("cli.bad_url", text=public_url) from None
    try:
        parts = urlsplit(f"//[{listen}]" if listen.count(":") > 1 and "[" not in listen else f"//{listen}")
        host, port = parts.hostname or "", port if parts.port is None else parts.port
    except ValueError:
        host = ""
    if not host:
        raise refusal("cli.bad_listen", text=listen)
    if host in ("0.0.0.0", "::") and not public_url:
        raise refusal("cli.needs_public_url")
    return host, port
