"""`tabourier-viz lab`: put the course notebooks in a folder and open JupyterLab there."""

import hashlib
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from ..errors import ProblemError, optional_module
from .old_notebooks import RELEASED_CHECKSUMS, REPLACED_BY

_MANIFEST = ".tabourier-notebooks.json"  # the checksum of each notebook as it was put there


def lab(folder: str, copy_only: bool, port: int | None, no_browser: bool) -> int:
    if not copy_only:
        optional_module("jupyterlab", package="jupyterlab", purpose="The lab command")
    notebooks = put_notebooks(Path(folder))
    if copy_only:
        return 0
    command = [sys.executable, "-m", "jupyterlab", "--ip=127.0.0.1"]
    command.append(f"--LabApp.default_url=/lab/tree/{notebooks[0].name}")
    if port is not None:
        command.append(f"--port={port}")
    if no_browser:
        command.append("--no-browser")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--allow-root")
    if os.name == "posix":
        # JupyterLab replaces this process, so it handles Ctrl-C and any other signal itself.
        sys.stdout.flush()
        os.chdir(folder)
        os.execv(sys.executable, command)
    return wait_through_interrupts(subprocess.Popen(command, cwd=folder))


def wait_through_interrupts(server: "subprocess.Popen[bytes]") -> int:
    """Ignore Ctrl-C. It reaches JupyterLab too, which needs time to shut its kernels down."""
    while True:
        with suppress(KeyboardInterrupt):
            return server.wait()


def put_notebooks(folder: Path) -> list[Path]:
    """Copy the notebooks. Only an unedited older copy is ever replaced or removed."""
    if folder.is_file() or folder.suffix == ".ipynb":
        raise ProblemError(f"{folder} names a file. Give a folder to put the notebooks in.")
    sources = sorted(_shipped().glob("*.ipynb"))
    if folder.resolve() != _shipped():
        folder.mkdir(parents=True, exist_ok=True)
        manifest = _read_manifest(folder / _MANIFEST)
        for source in sources:
            _copy(source, folder / source.name, manifest)
        _remove_outdated(folder, {source.name for source in sources}, manifest)
        if (folder / _MANIFEST).is_symlink():
            (folder / _MANIFEST).unlink()  # or the file that it points to would be overwritten
        (folder / _MANIFEST).write_text(json.dumps(manifest, indent=1), encoding="utf-8")
    print(f"The notebooks are in {folder}")
    return [folder / source.name for source in sources]


def _copy(source: Path, target: Path, manifest: dict[str, str]) -> None:
    content = source.read_bytes()
    if not (target.is_file() and target.read_bytes() == content):
        if os.path.lexists(target) and not _is_unedited(target, manifest):
            print(f"Kept your {target}. Rename or delete it to get a fresh copy.")
            return
        target.write_bytes(content)
    manifest[target.name] = _checksum(content)


def _remove_outdated(folder: Path, shipped: set[str], manifest: dict[str, str]) -> None:
    # The names come from the folder, since a manifest could name a path outside it.
    for path in sorted(folder.glob("*.ipynb")):
        if path.name in shipped or (path.name not in manifest and path.name not in REPLACED_BY):
            continue
        if path.name in REPLACED_BY:
            news = f"The course now has {REPLACED_BY[path.name]} in its place."
        else:
            news = "It is no longer part of the course."
        if _is_unedited(path, manifest):
            path.unlink()
            manifest.pop(path.name, None)
            print(f"Removed the unedited {path}. {news}")
        else:
            print(f"Kept your {path}. {news}")


def _is_unedited(path: Path, manifest: dict[str, str]) -> bool:
    """A link is the user's own work, whatever it points to."""
    if path.is_symlink() or not path.is_file():
        return False
    found = _checksum(path.read_bytes())
    return found == manifest.get(path.name) or found in RELEASED_CHECKSUMS


def _shipped() -> Path:
    """Inside the package when it is installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    inside = package / "notebooks"
    return inside if inside.is_dir() else package.parent / "notebooks"


def _read_manifest(path: Path) -> dict[str, str]:
    try:
        return dict(json.loads(path.read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        return {}


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
