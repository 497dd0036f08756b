"""The examples in the manual and in the docstrings print what they say."""
import doctest
import re
import unittest

import hosts
import lasker


def blocks(page, pattern):
    return re.findall(pattern, (hosts.ROOT / page).read_text(), re.DOTALL | re.MULTILINE)


def check_session(case, name, text):
    report = []
    test = doctest.DocTestParser().get_doctest(text, dict(vars(lasker)), name, name, 0)
    case.assertTrue(test.examples, name)
    doctest.DocTestRunner().run(test, out=report.append)
    case.assertEqual("".join(report), "")


class Python(unittest.TestCase):
    maxDiff = None

    def test_pages(self):
        for page in ("README.md", "docs/python.md"):
            check_session(self, page, "".join(blocks(page, r"^```pycon\n(.*?)^```")))

    def test_every_function_has_an_example(self):
        check_session(self, "lasker", lasker.__doc__)
        for name in lasker.__all__:
            if name[0].islower():
                with self.subTest(name):
                    check_session(self, name, getattr(lasker, name).__doc__)

    def test_the_page_names_every_function(self):
        page = (hosts.ROOT / "docs/python.md").read_text()
        self.assertEqual([name for name in lasker.__all__
                          if name[0].islower() and f"`{name}`" not in page], [])

    def test_the_bridges_have_one_version(self):
        self.assertIn(f'Version => "{lasker.__version__}"',
                      (hosts.ROOT / "bridges/macaulay2/Lasker.m2").read_text())
        self.assertIn(f"version lasker.lib {lasker.__version__} ",
                      (hosts.ROOT / "bridges/singular/lasker.lib").read_text())


class PageTest:
    system = ""

    def test_page(self):
        examples = blocks(f"docs/{self.system}.md",
                          rf"^```{self.system}\n(.*?)^```\n```text\n(.*?)^```")
        self.assertTrue(examples)
        for script, printed in examples:
            self.assertEqual(self.output(script), printed)


class Macaulay2(PageTest, hosts.Macaulay2Case):
    system = "macaulay2"
    preamble = hosts.Macaulay2Case.search_path


class Singular(PageTest, hosts.SingularCase):
    system = "singular"
    preamble = ""
