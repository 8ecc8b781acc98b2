"""Starting Java, and living beside it. Each test has a Python of its own."""
import os
import re
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from jpype._jvmfinder import DarwinJVMFinder

from trendsweep import _launch, _running

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the stand-ins for Java are shell scripts")

STUDY = "trendsweep.run(prices, lookbacks='10-12')"
TRY_TWICE = f"""
import os
try:
    {STUDY}
except trendsweep.JavaError as error:
    print(error)
os.environ.update({dict(JAVA_HOME=os.environ.get("JAVA_HOME", ""), JAVA_OPTS="")})
print({STUDY}.kernel)
"""


def stand_in(script):
    java = Path("jdk/bin/java")
    java.parent.mkdir(parents=True)
    java.write_text("#!/bin/sh\n" + script)
    java.chmod(0o755)
    return str(Path("jdk").resolve())


def test_java_starts_on_first_use_with_the_launchers_options(python):
    printed = python(f"""
import jpype
assert not jpype.isJVMStarted()
print({STUDY}.kernel)
print(jpype.JClass("java.lang.System").getProperty("java.home"))
print(*jpype.JClass("java.lang.management.ManagementFactory").getRuntimeMXBean().getInputArguments())
""", JAVA_OPTS="-Xmx300m").stdout.splitlines()
    assert printed[0] == "vector"
    assert Path(printed[1]).samefile(os.environ.get("JAVA_HOME", printed[1]))
    assert {"-XX:+UseParallelGC", "-XX:MaxTenuringThreshold=1", "-Xmx300m"} <= set(printed[2].split())


def test_java_is_found_without_java_home(python):
    assert python(f"print({STUDY}.kernel)", JAVA_HOME=None).stdout == "vector\n"


@pytest.mark.parametrize("release, chosen", [("21.0.1", True), ("11.0.2", False)])
def test_a_recent_java_in_pythons_own_prefix_comes_first(release, chosen, monkeypatch):
    Path("env/lib").mkdir(parents=True)
    home = Path(stand_in("")).rename(Path("env/lib/jvm").resolve())
    (home / "release").write_text(f'JAVA_VERSION="{release}"\n')
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setattr(sys, "prefix", str(Path("env").resolve()))
    assert (_launch._executable() == str(home / "bin/java")) == chosen


def test_on_macos_the_library_is_the_one_that_jpype_would_load(monkeypatch):
    home = Path(stand_in(f"echo '    java.home = {Path('jdk').resolve()}'; echo '    java.specification.version = 21'"))
    (home / "lib/server").mkdir(parents=True)
    for library in "lib/server/libjvm.dylib", "lib/libjli.dylib":
        (home / library).touch()
    monkeypatch.setenv("JAVA_HOME", str(home))
    assert _launch.find().library.name == DarwinJVMFinder()._libfile


@pytest.mark.parametrize("script, said", [
    (None, "has no bin/java"),
    ("echo '    java.home = /old'; echo '    java.specification.version = 1.8'", "version 8, which is too old"),
    ("echo '    java.home = /bare'; echo '    java.specification.version = 21'", "no server JVM"),
    ("echo broken; exit 1", "does not start: broken")])
def test_an_unsuitable_java_says_what_to_install_and_can_be_replaced(script, said, python):
    printed = python(TRY_TWICE, JAVA_HOME="absent" if script is None else stand_in(script)).stdout
    assert said in printed and "Install a JDK 17 or later" in printed and printed.endswith("vector\n")


def test_no_java_at_all(python):
    assert "No Java was found. Install" in python(TRY_TWICE.rsplit("print", 1)[0], JAVA_HOME=None, PATH="").stdout


@pytest.mark.parametrize("option", ["-Xmx1k", "--add-modules=absent"])
def test_a_fatal_option_does_not_kill_python(option, python):
    printed = python(TRY_TWICE, JAVA_OPTS=option).stdout
    assert "Check JAVA_OPTS" in printed and printed.endswith("vector\n")


@pytest.mark.parametrize("converts", [False, True])
def test_a_jvm_without_the_vector_module_works_with_a_warning(converts, python):
    done = python(f"""
import jpype
jpype.startJVM(classpath=trendsweep._jvm.class_path(), convertStrings={converts})
result = {STUDY}
print(result.kernel, result.summary.to_csv())
""")
    assert "TrendsweepWarning: using the slower scalar kernel" in done.stderr and "jdk.incubator.vector" in done.stderr
    assert done.stdout == python(f"print('scalar', {STUDY}.summary.to_csv())").stdout


def test_an_interrupt_stops_the_work_and_leaves_the_package_usable(python):
    # Left alone, this study would take minutes.
    done = python(f"""
import os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
many = pandas.concat({{f"A{{at}}": prices.A for at in range(3000)}}, axis=1)
try:
    trendsweep.snoop(many, lookbacks="2-60", resamples=3000, out="out", threads=2,
                     progress=lambda done, total: os.kill(os.getpid(), signal.SIGINT))
except KeyboardInterrupt:
    print("stopped", threading.active_count(), os.listdir("out"))
print(len({STUDY}.summary))
""")
    assert done.stdout == "stopped 1 ['.trendsweep-work']\n12\n"


def test_progress_is_shown_and_cleared(python):
    done = python(f"""
import sys
sys.stderr.isatty = lambda: True
trendsweep._running._QUIET_SECONDS = 0
{STUDY}
""")
    assert re.search(r"trendsweep: [a-z]+, .*\d+ s", done.stderr) and done.stderr.splitlines()[-1].strip() == ""


def test_a_log_repeats_a_long_phase_within_five_seconds(monkeypatch, capsys):
    clock = SimpleNamespace(now=100.0)
    monkeypatch.setattr(_running, "time", SimpleNamespace(monotonic=lambda: clock.now))
    listener = _running.Listener()
    display = _running._Display(listener, True)
    for name, done, total in (("ranking", 1200, 5000), ("studying", 0, 1), ("studying", 0, 1)):
        listener.phase(SimpleNamespace(text=lambda: name, unit=lambda: "dates"), done, total)
        for seconds in (1, 3.9):
            clock.now += seconds
            display.update()
    assert capsys.readouterr().err.splitlines() == [
        "trendsweep: ranking, 1,200 of 5,000 dates, 5 s", "trendsweep: studying, 10 s", "trendsweep: studying, 15 s"]


def test_threads_may_start_and_share_java(python):
    done = python(f"""
from concurrent.futures import ThreadPoolExecutor
with ThreadPoolExecutor(3) as threads:
    print(len(set(threads.map(lambda _: {STUDY}.summary.to_csv(), range(6)))))
""")
    assert done.stdout == "1\n"


def test_a_fork_is_refused_and_does_not_hang(python):
    done = python(f"""
import os
{STUDY}
if os.fork() == 0:
    try:
        {STUDY}
    except trendsweep.JavaError as error:
        print(error, flush=True)
    os._exit(0)
os.wait()
""")
    assert "does not survive a fork" in done.stdout


def test_a_result_comes_back_from_a_pool_and_needs_no_java(python):
    done = python(f"""
import functools, jpype, multiprocessing, pathlib, pickle
with multiprocessing.get_context("spawn").Pool(1) as pool:
    copy = pool.apply(functools.partial(trendsweep.run, lookbacks="10-12"), [prices])
copy = pickle.loads(pickle.dumps(copy))
copy.save("copy")
copy.save_report("page.html")
shown = repr(copy)
for write, name in (copy.save, "copy"), (copy.save_report, "prices.pkl"):
    try:
        write(name)
    except ValueError as error:
        print(error)
assert not jpype.isJVMStarted()
own = {STUDY}
own.save("own")
assert shown == repr(own) and copy.verdict == own.verdict
assert all(getattr(copy, name).equals(getattr(own, name)) for name in own.tables)
""")
    assert "is not empty" in done.stdout and "not written by trendsweep" in done.stdout
    assert Path("copy/summary.csv").read_bytes() == Path("own/summary.csv").read_bytes()
    assert Path("page.html").read_bytes() == Path("own/report.html").read_bytes()
