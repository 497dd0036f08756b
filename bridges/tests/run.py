"""Runs the tests in the files that match a pattern. A test that is skipped counts as failed."""
import sys
import unittest
from pathlib import Path

suite = unittest.defaultTestLoader.discover(str(Path(__file__).parent), sys.argv[1])
result = unittest.TextTestRunner(stream=sys.stdout).run(suite)
# A case counts once, however many of its subtests fail.
failed = len({getattr(case, "test_case", case).id()
              for case, _ in result.failures + result.errors + result.skipped})
print(f"{result.testsRun - failed} passed, {failed} failed")
sys.exit(failed > 0 or result.testsRun == 0)
