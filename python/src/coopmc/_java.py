"""Finds Java, and says how to start the jar with it."""

import functools
import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from ._errors import CoopmcError

_JAR = Path(__file__).with_name("coopmc.jar")
_OLDEST = 17
_ADVICE = (
    f"coopmc needs Java {_OLDEST} or later. Install it with 'conda install -c conda-forge openjdk',"
    " with 'apt install default-jre-headless' or from adoptium.net, and put it on PATH or set"
    " JAVA_HOME."
)
_OPTION_VARIABLES = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def command(*, progress: bool) -> list[str]:
    """Returns the words that start coopmc, to be followed by its arguments."""
    # Without escapes, so that backslashes in Windows paths survive.
    words = shlex.shlex(os.environ.get("JAVA_OPTS", ""), posix=True)
    words.whitespace_split, words.escape, words.commenters = True, "", ""
    options = list(words)
    # The serial collector starts quickest, but Java refuses to be given two.
    if not any(re.search(r"\+Use\w+GC", os.environ.get(name, "")) for name in _OPTION_VARIABLES):
        options.append("-XX:+UseSerialGC")
    class_path = os.pathsep.join(filter(None, [str(_JAR), os.environ.get("COOPMC_CLASSPATH")]))
    terminal = f"-Dcoopmc.terminal={str(progress).lower()}"
    return [_find_java(), terminal, *options, "-cp", class_path, "org.coopmc.app.Main"]


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    places = [str(Path(home, "bin")), None] if home else [None]
    found = [java for place in places if (java := shutil.which("java", path=place))]
    for java in found:
        if _version(java) >= _OLDEST:
            return java
    problem = f"{found[0]} is too old, or does not start" if found else "Java was not found"
    raise CoopmcError(f"{problem}. {_ADVICE}")


@functools.cache
def _version(java: str) -> int:
    """Returns the major version: 1 for Java 8 and before, and 0 if Java does not say."""
    try:
        # Most installations state it in a file, which spares starting Java twice.
        text = Path(java).resolve().parent.with_name("release").read_text(encoding="utf-8")
    except (OSError, ValueError):
        text = subprocess.run(
            [java, "-version"], capture_output=True, text=True, errors="replace", check=False
        ).stderr
    match = re.search(r'(?:JAVA_VERSION=|version )"(\d+)', text)
    return int(match[1]) if match else 0
