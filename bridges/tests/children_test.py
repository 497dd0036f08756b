"""How the Macaulay2 and Singular bridges find, run and end the command."""
import os
import signal

import hosts


class ChildTests:
    question = ""  # Prints the radical of (x^2*y) as x*y, on one line.
    after_interrupt = ""  # Matches what a session prints if it is interrupted and then asked again.

    def test_the_command_is_found_on_the_path(self):
        self.use_command('touch ran; exec "$REAL" "$@"', name="lasker")
        del self.environment["LASKER"]
        self.environment["PATH"] = f"{self.folder}:{os.environ['PATH']}"
        self.assertEqual(self.output(self.question), "x*y\n")
        self.assertTrue((self.folder / "ran").exists())

    def test_the_path_of_the_command_is_only_data(self):
        self.use_command('exec "$REAL" "$@"', name="a b'\"; touch made $(touch made) `touch made`")
        self.assertEqual(self.output(self.question), "x*y\n")
        self.assertFalse((self.folder / "made").exists())
        self.assertEqual(list(self.temporary.iterdir()), [])

    def test_a_missing_command_is_explained(self):
        self.environment["LASKER"] = str(self.folder / "absent")
        self.assertIn("put it on the PATH", self.output(self.question))

    def test_a_failure_is_passed_on(self):
        self.use_command("echo 'lasker: out of memory' >&2; exit 3")
        self.assertIn("status 3: lasker: out of memory", self.output(self.question))

    def test_a_slow_command_is_waited_for(self):
        self.use_command('sleep 3; exec "$REAL" "$@"')
        self.assertEqual(self.output(self.question), "x*y\n")

    def start_endless_child(self):
        self.use_command(
            '[ -e pid ] && exec "$REAL" "$@"; echo $$ >new; mv new pid; exec sleep 600')
        host = self.start_session(self.question)
        hosts.wait_for((self.folder / "pid").exists)
        return host, int((self.folder / "pid").read_text())

    def check_interrupt(self, send):
        host, child = self.start_endless_child()
        send(host.pid, signal.SIGINT)
        hosts.wait_for(lambda: not hosts.is_running(child))
        printed, _ = host.communicate(self.question, timeout=hosts.PATIENCE)
        self.assertRegex(printed, self.after_interrupt)

    def test_an_interrupt_of_the_host_ends_the_child(self):
        self.check_interrupt(os.kill)

    def test_an_interrupt_of_the_whole_job_ends_the_child(self):
        self.check_interrupt(os.killpg)

    def test_the_child_does_not_outlive_the_host(self):
        host, child = self.start_endless_child()
        self.assertTrue(hosts.is_running(child))
        host.kill()
        hosts.wait_for(lambda: not hosts.is_running(child))


class InMacaulay2(ChildTests, hosts.Macaulay2Case):
    question = "QQ[x,y]; print toString (radical ideal(x^2*y))_0\n"
    after_interrupt = r"(?is)interrupted.*\nx\*y\n"

    def test_an_alarm_ends_the_child(self):
        self.use_command("echo $$ >new; mv new pid; exec sleep 600")
        host = self.start_session("QQ[x]; try (alarm 2; radical ideal x) else print caught\n")
        hosts.wait_for((self.folder / "pid").exists)
        child = int((self.folder / "pid").read_text())
        hosts.wait_for(lambda: not hosts.is_running(child))
        self.assertIn("caught", host.communicate(timeout=hosts.PATIENCE)[0])


class InSingular(ChildTests, hosts.SingularCase):
    question = "ring r = 0,(x,y),dp; short = 0; string(laskerRadical(x^2*y));\n"
    after_interrupt = r"\? abort"  # Without a terminal, that ends the session.
