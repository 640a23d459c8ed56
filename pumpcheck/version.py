"""The program's version, and the version of the file formats that it reads."""

VERSION = "0.2.0"
FORMAT = 1
