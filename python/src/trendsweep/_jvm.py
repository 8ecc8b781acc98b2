"""The JVM in this process: starting it, the library's classes, and values and errors that cross to and from it."""
import ctypes
import functools
import os
import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from . import _launch
from ._errors import JavaError

_TEXTS_A_CALL = 1 << 18

_lock = threading.Lock()
_loader: Any = None
_process = 0


def start() -> None:
    """Starts Java unless it is running, and loads the library. A failure may be mended and tried again."""
    global _loader, _process
    with _lock:
        if _loader is None:
            jars = sorted(_launch.FILES.glob("*.jar"))
            if not jars:
                raise JavaError("This copy of trendsweep has no jars. Install its wheel, not in editable mode.")
            if not jpype.isJVMStarted():
                _start_jvm()
            _loader, _process = _load(jars), os.getpid()
    if _process != os.getpid():
        raise JavaError('Java does not survive a fork. Use multiprocessing.get_context("spawn"), or threads.')


def close(resource: Any) -> None:
    """After a fork there is no Java to call, and the resource is the parent's."""
    if _process == os.getpid() and jpype.isJVMStarted():
        resource.close()


def class_path() -> list[str]:
    """The caller's own, and JPype's jar if JPype is Debian's, which keeps it where JPype does not look."""
    parts = [jpype.getClassPath()]
    if Path(jpype.__file__).resolve().is_relative_to("/usr/lib/python3/dist-packages"):
        parts.append("/usr/share/java/org.jpype.jar")
    return [part for part in parts if part]


def _start_jvm() -> None:
    launch = _launch.find()
    try:
        jpype.startJVM(str(launch.library), *launch.options, classpath=class_path(), interrupt=False)
    except (OSError, RuntimeError) as error:
        raise JavaError(f"{launch.library} cannot be loaded into Python: {error}\n{_launch.INSTALL}") from error
    if threading.current_thread() is not threading.main_thread():
        # At exit, Java would wait for the thread that started it. From now on this one joins as a daemon.
        jpype.JClass("java.lang.Thread").detach()


def _load(jars: list[Path]) -> Any:
    """The jars get a class loader of their own, so that they cannot clash with those of a JVM that is not ours."""
    version = str(jpype.JClass("java.lang.System").getProperty("java.specification.version")).removeprefix("1.")
    if int(version) < _launch.OLDEST:
        raise JavaError(f"Java {version} is already running in this process, and is too old. {_launch.INSTALL}")
    urls = jpype.JClass("java.net.URL")[:]([path(jar).toUri().toURL() for jar in jars])
    platform = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    loader = jpype.JClass("java.net.URLClassLoader")(urls, platform)
    jpype.JClass("org.trendsweep.sweep.Engine", loader=loader).warmUp()
    return loader


@functools.cache
def library(name: str) -> Any:
    """A public class, such as batch.Job."""
    return jpype.JClass("org.trendsweep." + name, loader=_loader)


def keyword(name: str) -> str:
    """The keyword for an option's name in the library, such as blockLength or DATE_ORDER."""
    snake = re.sub("(?<=[a-z])(?=[A-Z])", "_", name).lower()
    return "from_" if snake == "from" else snake


@functools.cache
def option_names() -> Any:
    return jpype.JProxy(library("sweep.OptionNames"), dict={"spell": lambda name: f"`{keyword(str(name))}`"})


@contextmanager
def translated(blamed: str = "") -> Iterator[None]:
    """Turns Java's errors into Python's. Bad input that names no keyword is put down to the one that is blamed."""
    try:
        yield
    except jpype.JException as error:
        raise _translation(error, blamed) from None


def _translation(error: Any, blamed: str) -> Exception:
    cause = error
    while cause is not None:
        if isinstance(cause, library("sweep.BadInputException")):
            message = str(cause.message(option_names()))
            named = not blamed or message.startswith(("`", blamed + ":")) or f"`{blamed}`" in message
            return ValueError(message if named else f"{blamed}: {message}")
        if isinstance(cause, jpype.JClass("java.nio.file.InvalidPathException")):
            return ValueError(f"{blamed or 'the path'}: {cause.getMessage()}")
        if isinstance(cause, jpype.JClass("java.lang.OutOfMemoryError")):
            return MemoryError("Java's heap is full. Give out= so that the tables go to a folder, or start Python "
                               "with a larger heap, as in JAVA_OPTS=-Xmx16g.")
        if isinstance(cause, jpype.JClass("java.io.IOException")):
            return OSError(str(cause.getMessage()))
        cause = cause.getCause()
    if isinstance(error, jpype.JClass("java.lang.UnsupportedOperationException")):
        return JavaError(str(error.getMessage()))
    return RuntimeError(f"trendsweep failed unexpectedly; please report this:\n{error.stacktrace()}")


def path(name: str | os.PathLike[str]) -> Any:
    """Absolute, since Java keeps the working directory that it started in."""
    return jpype.JClass("java.io.File")(absolute(name)).toPath()


def absolute(name: str | os.PathLike[str]) -> str:
    return str(Path(name).expanduser().absolute())


def to_list(items: Sequence[Any]) -> Any:
    return jpype.JClass("java.util.ArrayList")(items)


@contextmanager
def _bytes_of(values: NDArray[Any]) -> Iterator[Any]:
    """Lends Java the memory of a contiguous array, to be read within the block."""
    # JPype shares only what can be written, and pandas hands out views that cannot.
    memory = (ctypes.c_char * values.nbytes).from_address(values.ctypes.data)
    yield jpype.nio.convertToDirectBuffer(memory).order(jpype.JClass("java.nio.ByteOrder").nativeOrder())


def to_longs(values: NDArray[np.int64]) -> Any:
    """Copies all values at once. JPype's own conversion goes one by one, which takes as long as a study."""
    array = jpype.JLong[len(values)]
    with _bytes_of(np.ascontiguousarray(values, np.int64)) as raw:
        raw.asLongBuffer().get(array)
    return array


def to_columns(headings: Sequence[str], matrix: NDArray[np.float64]) -> Any:
    """Copies a matrix into a table's columns in one call, in whichever order it lies in memory."""
    if not (matrix.flags.f_contiguous or matrix.flags.c_contiguous):
        matrix = matrix.copy("K")
    columns = library("io.NumberColumns")
    cut = columns.ofColumnMajor if matrix.flags.f_contiguous else columns.ofRowMajor
    with _bytes_of(matrix) as raw:
        return cut(to_texts(headings), raw.asDoubleBuffer())


def to_texts(texts: Sequence[str]) -> Any:
    """Many texts cross as one, since each call into Java has its price."""
    found = jpype.JClass("java.util.ArrayList")(len(texts))
    for first in range(0, len(texts), _TEXTS_A_CALL):
        some = texts[first:first + _TEXTS_A_CALL]
        parts = jpype.JString("\0".join(some)).split("\0", -1)
        found.addAll(jpype.JClass("java.util.Arrays").asList(parts) if len(parts) == len(some) else to_list(some))
    return found


def from_texts(texts: Any) -> list[str]:
    found: list[str] = []
    for first in range(0, texts.size(), _TEXTS_A_CALL):
        some = texts.subList(first, min(texts.size(), first + _TEXTS_A_CALL))
        parts = str(jpype.JClass("java.lang.String").join("\0", some)).split("\0")
        found.extend(parts if len(parts) == some.size() else map(str, some))
    return found
