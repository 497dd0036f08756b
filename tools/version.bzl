"""The release that this tree builds."""

VERSION = "0.1.0"
