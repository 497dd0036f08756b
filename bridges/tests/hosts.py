"""Runs scripts in Macaulay2 and Singular, with the bridge loaded."""
import contextlib
import os
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PATIENCE = 120  # Seconds; only so that a test that hangs comes to an end.


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError("this never came to pass")
        time.sleep(0.02)
    return value


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def children(pid):
    found = []
    for path in Path("/proc").glob("[0-9]*/status"):
        with contextlib.suppress(OSError):
            if f"\nPPid:\t{pid}\n" in path.read_text():
                found.append(int(path.parent.name))
    return found


class HostCase(unittest.TestCase):
    """Each test has a scratch folder, which is also the host's home and TMPDIR."""

    maxDiff = None
    preamble = ""
    script_command = []
    session_command = []

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.temporary = self.folder / "tmp"
        self.temporary.mkdir()
        self.environment = dict(
            os.environ, HOME=str(self.folder), TMPDIR=str(self.temporary), GC_MARKERS="1",
            SINGULARPATH=str(ROOT / "bridges/singular"))

    def use_command(self, body, name="command"):
        """Puts a shell script in the place of lasker. In it, $REAL is the real one."""
        path = self.folder / name
        path.write_text(f"#!/bin/sh\n{body}\n")
        path.chmod(0o755)
        self.environment.update(REAL=os.environ["LASKER"], LASKER=str(path))

    def output(self, script):
        (self.folder / "script").write_text(self.preamble + script)
        finished = subprocess.run(
            [*self.script_command, "script"], cwd=self.folder, env=self.environment, text=True,
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            timeout=PATIENCE)
        return finished.stdout

    def start_session(self, lines):
        """The host at its prompt, in a process group of its own."""
        host = self.enterContext(subprocess.Popen(
            self.session_command, cwd=self.folder, env=self.environment, text=True,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            start_new_session=True))
        self.addCleanup(host.kill)
        host.stdin.write(self.preamble + lines)
        host.stdin.flush()
        return host


class Macaulay2Case(HostCase):
    search_path = f'path = prepend("{ROOT}/bridges/macaulay2/", path);\n'
    preamble = search_path + 'needsPackage "Lasker";\n'
    script_command = ["M2", "--script"]
    session_command = ["M2", "-q", "--silent", "--no-readline", "--no-debug", "--no-prompts"]


class SingularCase(HostCase):
    preamble = 'LIB "lasker.lib";\n'
    script_command = ["Singular", "-q", "--no-rc"]
    session_command = [*script_command, "--no-tty", "--cntrlc=a"]
