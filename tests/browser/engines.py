"""Firefox and WebKit, which Playwright cannot drive as Debian ships them. Each runs scripts."""

import json
import os
import shutil
import signal
import socket
import subprocess
import time
from base64 import b64decode
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from tests.browser.hosts import free_port
from tests.support import unavailable


def require(what, *, programs=(), modules=()):
    missing = [it for it in programs if not shutil.which(it)]
    missing += [it for it in modules if not find_spec(it)]
    if missing:
        unavailable(f"{what} needs {', '.join(missing)}")


@contextmanager
def serving(command_for):
    """A process and its children, once it listens on the loopback port that it is given."""
    port = free_port()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen(command_for(port), start_new_session=True, **quiet)
    try:
        for _ in range(300):
            with socket.socket() as probe:
                if not probe.connect_ex(("127.0.0.1", port)):
                    break
            time.sleep(0.1)
        yield port
    finally:
        os.killpg(process.pid, signal.SIGTERM)
        process.wait(30)


class Engine:
    def __init__(self, goto, script, picture):
        self.goto, self.script, self.picture = goto, script, picture

    def until(self, expression):
        for _ in range(200):
            if found := self.script(f"return {expression}"):
                return found
            time.sleep(0.05)
        raise AssertionError(expression)

    def snapshot(self, name):
        if folder := os.environ.get("SCREENSHOTS"):
            time.sleep(2)  # for the vertices to come to rest
            Path(folder, f"{name}.png").write_bytes(b64decode(self.picture()))


@contextmanager
def firefox(home):
    require("Firefox", programs=["firefox-esr"], modules=["marionette_driver"])
    from marionette_driver.marionette import Marionette

    def command(port):
        # A proxy that is not there keeps it off the network.
        settings = {"marionette.port": port, "network.proxy.type": 1}
        settings |= {"network.proxy.socks": "127.0.0.1", "network.proxy.socks_port": 1}
        settings |= {"network.proxy.failover_direct": False, "network.dns.disabled": True}
        lines = (f'user_pref("{name}", {json.dumps(it)});\n' for name, it in settings.items())
        (home / "user.js").write_text("".join(lines))
        options = ["--headless", "--marionette", "--no-remote", "--profile", home]
        return ["env", f"HOME={home}", "firefox-esr", *options]

    with serving(command) as port:
        client = Marionette("127.0.0.1", port)
        client.start_session()
        client.set_window_rect(width=1000, height=760)
        try:
            yield Engine(
                client.navigate,
                lambda code: client.execute_script(code, sandbox=None),
                client.screenshot,
            )
        finally:
            client.delete_session()


@contextmanager
def webkit(home):
    programs = ["WebKitWebDriver", "xvfb-run", "dbus-run-session"]
    require("WebKit", programs=programs, modules=["selenium"])
    from selenium import webdriver

    def command(port):
        settings = [f"HOME={home}"]
        driver = ["WebKitWebDriver", "--host=127.0.0.1", f"--port={port}"]
        return ["env", *settings, "xvfb-run", "-a", "dbus-run-session", *driver]

    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    with serving(command) as port:
        driver = webdriver.Remote(f"http://127.0.0.1:{port}", options=options)
        driver.set_window_size(1000, 760)
        try:
            yield Engine(driver.get, driver.execute_script, driver.get_screenshot_as_base64)
        finally:
            driver.quit()
