"""The two sets of programs, and how each is run and timed."""
import os
import re
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "piglit"))
import bridge

PICTURES = bridge.OUT.parent / "programs"
WIDTH, HEIGHT = 1280, 720
TIMEOUT_SECONDS = 120


class Unfinished(Exception):
    pass


def build_adapter(name: str, *arguments: object) -> Path:
    return bridge.build_adapter(name, [HERE / "frames.c", HERE / "clock.c", *arguments, "-lEGL"],
                                "gcc, libegl-dev and libgl-dev")


def run(command: list[object], adapter: Path, renderer: str, **settings: object) -> str:
    # With nothing on its PATH, a program cannot start the helpers that fetch text and pictures from the network.
    settings |= {"PATH": PICTURES, "LD_PRELOAD": adapter, "RENDERER": renderer, "LIBGL_ALWAYS_SOFTWARE": 1}
    try:
        return subprocess.run(command, env=os.environ | {name: str(value) for name, value in settings.items()},
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                              errors="replace", timeout=TIMEOUT_SECONDS).stdout
    except subprocess.TimeoutExpired:
        raise Unfinished(f"over {TIMEOUT_SECONDS} s on {renderer}") from None


def frame_times(output: str, count: int, renderer: str) -> list[float]:
    times = [float(time) for time in re.findall(r"FrameTime: ([\d.]+)", output)]
    if len(times) != count:
        raise Unfinished(f"ended early on {renderer}: {output.strip()[-100:]!r}")
    return times


class Xscreensaver:
    """A program draws so many frames on a fixed clock. Its time is the median of their last third."""
    title = "xscreensaver"
    packages = "xscreensaver-gl and xscreensaver-gl-extra"
    folder = Path("/usr/libexec/xscreensaver")
    use_the_network = {"mapscroller", "sonar"}

    def __init__(self, frames: int):
        self.frames = frames
        files = sorted(self.folder.glob("*"))
        self.names = [file.name for file in files if "eglSwapBuffers" in self.imports(file)]
        self.names = [name for name in self.names if name not in self.use_the_network]

    @staticmethod
    def imports(*files: Path) -> set[str]:
        symbols = subprocess.run(["nm", "--dynamic", "--undefined-only", *files], capture_output=True, text=True)
        return set(re.findall(r"\be?gl[A-Z]\w*", symbols.stdout))

    def build(self) -> None:
        libraries = [file for name in ("libGLU.so.1", "libgle.so.3") for file in Path("/usr/lib").glob(f"*/{name}")]
        imports = self.imports(*self.folder.glob("*"), *libraries)
        commands = sorted(name for name in imports if not re.match("egl|glX|glGetString$", name))
        bridge.OUT.mkdir(parents=True, exist_ok=True)
        (bridge.OUT / "commands.h").write_text("".join(f"COMMAND({name})\n" for name in commands))
        self.adapter = build_adapter("xscreensaver.so", HERE / "xscreensaver.c", f"-I{bridge.OUT}")

    def measure(self, name: str, renderer: str, picture: Path) -> float:
        command = [self.folder / name, "-geometry", f"{WIDTH}x{HEIGHT}", "-delay", "0", "-no-fps"]
        output = run(command, self.adapter, renderer, FRAMES=self.frames, PICTURE=picture)
        return statistics.median_high(frame_times(output, self.frames, renderer)[2 * self.frames // 3:])


class Glmark2:
    """A scene runs twice in one process, and its time is glmark2's own for the second. The picture is from another."""
    title = "glmark2"
    packages = "glmark2-x11"
    picture_frame = 10

    def __init__(self, seconds: float):
        self.seconds = seconds
        self.program = shutil.which("glmark2")
        self.names = (HERE / "glmark2-scenes.txt").read_text().split() if self.program else []

    def build(self) -> None:
        linking = ["-Wl,-soname,libGL.so,--no-as-needed", "-lGL", "-lX11"]
        self.adapter = build_adapter("glmark2.so", HERE / "glmark2.c", *linking)

    def measure(self, name: str, renderer: str, picture: Path) -> float:
        command = [self.program, "--reuse-context", "--size", f"{WIDTH}x{HEIGHT}"]
        output = run([*command, "-b", name], self.adapter, renderer, FRAMES=self.picture_frame, PICTURE=picture)
        frame_times(output, self.picture_frame, renderer)
        timed = ["-b", f"{name}:duration={self.seconds}"]
        return frame_times(run(command + 2 * timed, self.adapter, renderer), 2, renderer)[1]
