import getpass
import sys

from core.errors import Invalid


def ask_password() -> str:
    """Ask twice at a terminal. A script gives one line on standard input."""
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    password = getpass.getpass("Password: ")
    if password != getpass.getpass("Password again: "):
        raise Invalid("The two passwords differ.")
    return password
