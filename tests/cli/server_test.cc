// lasker --serve. The bridges' tests have Macaulay2 and Singular for its host.
#include <gmock/gmock.h>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::HasSubstr;

class Server : public testing::Test, protected Shell {
 protected:
  using Shell::Run;

  // `script` writes to descriptor 5, and `reply` prints the next reply.
  std::string Session(const std::string& script) const {
    return Output(R"sh(mkfifo to from; lasker --serve < to > from & server=$!
        exec 5> to 6< from
        reply() {
          while IFS= read -r line <&6; do
            if [[ $line == @ ]]; then echo >&5; continue; fi
            printf '%s\n' "$line"
            [[ $line != @* ]] || return 0
          done
        }
        is_busy() { grep -qsx "PPid:.$server" /proc/[0-9]*/status; }
        )sh" + script +
                  "\nexec 5>&-; wait $server");
  }
};

TEST_F(Server, RepliesWithTheResultOrTheMessage) {
  EXPECT_EQ(Session(R"(printf '3 radical -\nx^2' >&5; reply; printf '\n2 gb -\nx+' >&5; reply
                       echo end >&5; cat <&6)"),
            Output("lasker radical -e 'x^2'; printf '\\n@0\\n';"
                   "printf x+ | lasker gb - 2>&1; printf '\\n@2\\n'"));
}

// The run waits for a pipe, so it takes just as long as the test wants.
TEST_F(Server, SilenceEndsARunAndALateAnswerStartsItAgain) {
  EXPECT_EQ(Session(R"(mkfifo slow; echo '0 gb slow' >&5; read -r line <&6
                       while is_busy; do sleep 0.1; done
                       echo >&5; echo x > slow; reply)"),
            Output("lasker gb -e x; printf '\\n@0\\n'"));
}

TEST_F(Server, EndsWithItsInputAndLeavesNoRun) {
  EXPECT_EQ(Session(R"(mkfifo slow; echo '0 gb slow' >&5; exec 7> slow 5>&-; wait $server
                       (echo x >&7) || echo no reader)"),
            "no reader\n");
}

TEST_F(Server, RefusesWhatIsNoRequest) {
  const Outcome outcome = Run("echo gb | lasker --serve");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("a request starts with"));
  EXPECT_THAT(Run("lasker gb -e x --serve").err, HasSubstr("takes no command"));
}

}  // namespace
}  // namespace lasker
