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

    def test_an_internal_error_is_an_error(self):
        self.use_command(r"printf 'lasker: internal error: a check\n\n@70\n'; sed -n '/^end$/q'")
        self.assertIn("status 70: lasker: internal error: a check", self.output(self.question))

    def test_a_command_that_cannot_serve_is_an_error(self):
        self.use_command('exec "$REAL" --unknown')
        self.assertRegex(self.output(self.question), "status 2: lasker: .*--unknown")

    def test_it_needs_no_bash(self):
        self.use_command("touch ran; exit 1", name="bash")
        self.environment["LASKER"] = self.environment["REAL"]
        self.environment["PATH"] = f"{self.folder}:{os.environ['PATH']}"
        self.assertEqual(self.output(self.question), "x*y\n")
        self.assertFalse((self.folder / "ran").exists())

    def test_a_slow_command_is_waited_for(self):
        self.use_command('sleep 3; exec "$REAL" "$@"')
        self.assertEqual(self.output(self.question), "x*y\n")

    def start_endless_child(self, question=None):
        """The first request is made to read its input from a pipe that nothing writes yet."""
        os.mkfifo(self.folder / "slow")
        self.use_command("""[ -e pid ] && exec "$REAL" "$@"
            sed -u '1s/ - / slow /; /^end$/q' |
            sh -c 'echo $$ >new; mv new pid; exec "$REAL" "$@"' sh "$@" """)
        host = self.start_session(question or self.question)
        hosts.wait_for((self.folder / "pid").exists)
        self.server = int((self.folder / "pid").read_text())
        return host, hosts.wait_for(lambda: hosts.children(self.server))[0]

    def test_a_host_that_stalls_still_gets_its_reply(self):
        host, child = self.start_endless_child()
        host.send_signal(signal.SIGSTOP)
        hosts.wait_for(lambda: not hosts.is_running(child))
        host.send_signal(signal.SIGCONT)
        hosts.wait_for(lambda: set(hosts.children(self.server)) - {child})
        (self.folder / "slow").write_text("ring R = 0,(x1,x2),dp; ideal I = x1^2*x2;")
        self.assertRegex(host.communicate(timeout=hosts.PATIENCE)[0], r"(?m)^x\*y$")

    def test_a_run_that_is_killed_is_an_error(self):
        host, child = self.start_endless_child()
        os.kill(child, signal.SIGKILL)
        self.assertIn("status 137", host.communicate(timeout=hosts.PATIENCE)[0])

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
        hosts.wait_for(lambda: not hosts.is_running(child) and not hosts.is_running(self.server))


class InMacaulay2(ChildTests, hosts.Macaulay2Case):
    question = "QQ[x,y]; print toString (radical ideal(x^2*y))_0\n"
    after_interrupt = r"(?is)interrupted.*\nx\*y\n"

    def test_an_alarm_ends_the_child(self):
        host, child = self.start_endless_child(
            "QQ[x]; try (alarm 2; radical ideal x) else print caught\n")
        hosts.wait_for(lambda: not hosts.is_running(child))
        self.assertIn("caught", host.communicate(timeout=hosts.PATIENCE)[0])


class InSingular(ChildTests, hosts.SingularCase):
    question = "ring r = 0,(x,y),dp; short = 0; string(laskerRadical(x^2*y));\n"
    after_interrupt = r"\? abort"  # Without a terminal, that ends the session.
