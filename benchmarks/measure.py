"""Times whole processes."""

import os
import signal
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

PROGRAM = str(Path(sys.executable).with_name("radiopath"))


@dataclass
class Command:
    label: str
    arguments: list
    environment: dict = field(default_factory=dict)
    seconds: list = field(default_factory=list)
    cpu_seconds: list = field(default_factory=list)
    peak_mb: float = 0.0

    def run(self, folder, interrupt_after_s=None):
        """With `interrupt_after_s`, the time is that from Ctrl-C to the end."""
        with open(Path(folder, "log.txt"), "w+") as log:
            start = time.perf_counter()
            process = subprocess.Popen(
                list(map(str, self.arguments)),
                cwd=folder,
                env={**os.environ, **self.environment},
                stdout=log,
                stderr=log,
            )
            if interrupt_after_s:
                time.sleep(interrupt_after_s)
                start = time.perf_counter()
                process.send_signal(signal.SIGINT)
            _, status, usage = os.wait4(process.pid, 0)
            self.seconds.append(time.perf_counter() - start)
            self.cpu_seconds.append(usage.ru_utime + usage.ru_stime)
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode != bool(interrupt_after_s):
                log.seek(0)
                sys.exit(f"{self.label} ended with status {process.returncode}:\n{log.read()}")
        self.peak_mb = max(self.peak_mb, usage.ru_maxrss / 1024)

    @property
    def median_s(self):
        return statistics.median(self.seconds)

    @property
    def median_cpu_s(self):
        return statistics.median(self.cpu_seconds)


def take_turns(commands, folder, rounds):
    """Turns, so that a busy spell of the machine falls on all alike."""
    for _ in range(rounds):
        for command in commands:
            command.run(folder)


def print_table(header, rows):
    """In Markdown."""
    lines = [header, ["---"] * len(header), *rows]
    print(*(f"| {' | '.join(map(str, line))} |" for line in lines), "", sep="\n", flush=True)


def print_ratios(base, commands):
    print_table(
        ["run", "seconds", f"times as fast as {base.label}", "peak MB"],
        (
            [c.label, f"{c.median_s:.2f}", f"{base.median_s / c.median_s:.2f}", f"{c.peak_mb:.0f}"]
            for c in (base, *commands)
        ),
    )
