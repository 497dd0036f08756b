"""The Python package where memory or cores are short. Each test has a process of its own."""
import subprocess
import sys
import textwrap
import unittest

import hosts

CRAMPED = """
            import resource, lasker

            def cramp():
                mapped = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
                resource.setrlimit(resource.RLIMIT_AS, (mapped + 200 * 2**20,) * 2)

            def attempt(call):
                try:
                    call()
                except MemoryError as error:
                    print("MemoryError", hasattr(error, "components"))
"""


def printed_by(script):
    return subprocess.check_output([sys.executable, "-c", textwrap.dedent(script)], text=True,
                                   timeout=hosts.PATIENCE)


class Resources(unittest.TestCase):
    def test_a_limit_of_the_system_raises_memory_error(self):
        self.assertEqual(printed_by(CRAMPED + """
            cramp()
            for text in ("3^2000000000*x-1", "(2^400000000*x+1)^8", "(x+y+z+w+t)^50*(a+b+1)^10"):
                attempt(lambda: lasker.groebner(text))
            print(lasker.radical("(x-2^70)^2"))
            """), "MemoryError True\n" * 3 + f"['x-{2**70}']\n")

    def test_the_memory_functions_of_the_host_serve_it_alone(self):
        self.assertEqual(printed_by("""
            import ctypes, lasker
            gmp, libc = ctypes.CDLL("libgmp.so.10"), ctypes.CDLL(None)
            libc.malloc.restype = ctypes.c_void_p
            sizes = []

            @ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_size_t)
            def allocate(size):
                sizes.append(size)
                return libc.malloc(size)

            lasker.radical("x")
            gmp["__gmp_set_memory_functions"](allocate, None, None)
            lasker.radical("(x-2^70)^2")
            gmp["__gmpz_init2"](ctypes.create_string_buffer(16), ctypes.c_ulong(6400))
            print(sizes)
            """), "[800]\n")

    def test_calls_beside_busy_cores_leave_nothing_behind(self):
        growth = printed_by("""
            import os, resource, lasker
            os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
            parent = os.getpid()
            for _ in range(3):
                if os.fork() == 0:
                    while os.getppid() == parent:
                        pass
                    os._exit(0)

            def resident_after(calls):
                for _ in range(calls):
                    lasker.decompose("x^2, x*y")
                return int(open("/proc/self/statm").read().split()[1]) * resource.getpagesize()

            start = resident_after(200)
            print(resident_after(2000) - start)
            """)
        self.assertLess(int(growth), 4 * 2**20)

    def test_a_cap_on_threads_is_a_warning(self):
        self.assertRegex(printed_by("""
            import os, warnings, lasker
            os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
            warnings.showwarning = lambda message, *place: print(message)
            lasker.radical("x")
            lasker.radical("x", threads=4)
            """), r"\Ausing 1 thread, not 4, .*\n\Z")
