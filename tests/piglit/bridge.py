"""Builds adapters: shared libraries that send a native program's GL calls to GlRepl.OpenGL, through bridge.c."""
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
OUT = HERE.parents[1] / "artifacts" / "bridge"


def build_adapter(name: str, arguments: list[object], packages: str) -> Path:
    """The arguments are the adapter's own sources and flags, and the packages are those that it needs."""
    def build(*command: object) -> None:
        done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
        if done.returncode:
            sys.exit(f"{done.stdout}{done.stderr}\nThe build failed. It needs the packages {packages}.")

    build("dotnet", "build", HERE / "Bridge", "-c", "Release", "-o", OUT)
    dotnet = Path(shutil.which("dotnet")).resolve().parent
    headers = max(dotnet.glob("packs/Microsoft.NETCore.App.Host.*/*/runtimes/*/native"))
    hostfxr = max(dotnet.glob("host/fxr/*/libhostfxr.so"))
    build("cc", "-O2", "-shared", "-fPIC", f"-I{headers}", f"-I{HERE}", f'-DHOSTFXR="{hostfxr}"',
          f'-DBRIDGE="{OUT}/GlRepl.PiglitBridge"', HERE / "bridge.c", *arguments, "-o", OUT / name)
    return OUT / name
