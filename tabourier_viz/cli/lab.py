"""`tabourier-viz lab`: put the course notebooks in a folder and open JupyterLab there."""

import hashlib
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from ..errors import ProblemError, optional_module

_RECORD = ".tabourier-notebooks.json"  # the checksum of each notebook as it was put there


def lab(folder: str, copy_only: bool, port: int | None, no_browser: bool) -> int:
    if not copy_only:
        optional_module("jupyterlab", package="jupyterlab", purpose="The lab command")
    notebooks = put_notebooks(Path(folder))
    if copy_only:
        return 0
    command = [sys.executable, "-m", "jupyterlab", "--ip=127.0.0.1"]
    command.append(f"--LabApp.default_url=/lab/tree/{notebooks[0].name}")
    command += [f"--port={port}"] * (port is not None) + ["--no-browser"] * no_browser
    command += ["--allow-root"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    if os.name == "posix":
        # Taking JupyterLab's place leaves Ctrl-C, and any other signal, to it.
        sys.stdout.flush()
        os.chdir(folder)
        os.execv(sys.executable, command)
    return outlasted(subprocess.Popen(command, cwd=folder))


def outlasted(server: "subprocess.Popen[bytes]") -> int:
    """Ctrl-C reaches JupyterLab too, which needs time to shut its kernels down."""
    while True:
        with suppress(KeyboardInterrupt):
            return server.wait()


def put_notebooks(folder: Path) -> list[Path]:
    """Copy the notebooks. One that is there is replaced only if it is an untouched older copy."""
    if folder.is_file() or folder.suffix == ".ipynb":
        raise ProblemError(f"{folder} names a file. Give a folder to put the notebooks in.")
    folder.mkdir(parents=True, exist_ok=True)
    record = _read_record(folder / _RECORD)
    placed = []
    for source in sorted(_shipped().glob("*.ipynb")):
        target, content = folder / source.name, source.read_bytes()
        found = _checksum(target.read_bytes()) if target.exists() else None
        if found is None or found == record.get(source.name):
            target.write_bytes(content)
            record[source.name] = _checksum(content)
        elif found != _checksum(content):
            print(f"Kept your {target}. Rename or delete it to get a fresh copy.")
        placed.append(target)
    if folder.resolve() != _shipped():
        (folder / _RECORD).write_text(json.dumps(record, indent=1), encoding="utf-8")
    print(f"The notebooks are in {folder}")
    return placed


def _shipped() -> Path:
    """Inside the package when it is installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    inside = package / "notebooks"
    return inside if inside.is_dir() else package.parent / "notebooks"


def _read_record(path: Path) -> dict[str, str]:
    try:
        return dict(json.loads(path.read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        return {}


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
