"""The release that this tree builds."""

VERSION = "0.2.0"
