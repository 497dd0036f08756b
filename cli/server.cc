#include "cli/server.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <iterator>
#include <sstream>

#include "cli/exit_status.h"
#include "cli/run.h"
#include "io/files.h"

namespace lasker::cli {
namespace {

// Silence is counted in ticks, and not by the clock, which goes on while the job is suspended.
constexpr int kTickMilliseconds = 200;
constexpr uint64_t kTicksOfSilence = 10;

// Standard input, with a buffer that a wait can take into account.
class Input {
 public:
  bool has_bytes() const { return !buffer_.empty(); }

  // These return nothing once the input has closed.
  std::optional<std::string> Line() {
    while (buffer_.find('\n') == std::string::npos) {
      if (!Fill()) return std::nullopt;
    }
    std::optional<std::string> line = Bytes(buffer_.find('\n'));
    buffer_.erase(0, 1);
    return line;
  }

  std::optional<std::string> Bytes(size_t count) {
    while (buffer_.size() < count) {
      if (!Fill()) return std::nullopt;
    }
    std::string bytes = buffer_.substr(0, count);
    buffer_.erase(0, count);
    return bytes;
  }

  // Takes an empty line, if that is what comes next.
  bool TakeAnswer() { return (has_bytes() || Fill()) && buffer_[0] == '\n' && Line(); }

 private:
  bool Fill() {
    std::array<char, 1 << 16> bytes;
    const ssize_t count = TEMP_FAILURE_RETRY(read(STDIN_FILENO, bytes.data(), bytes.size()));
    if (count > 0) buffer_.append(bytes.data(), count);
    return count > 0;
  }

  std::string buffer_;
};

struct Request {
  std::vector<std::string> words;
  std::string input;
};

std::optional<Request> ReadRequest(const std::string& line, Input& input) {
  size_t size = 0;
  const auto [rest, error] = std::from_chars(line.data(), line.data() + line.size(), size);
  if (error != std::errc() || *rest != ' ')
    throw InputError("a request starts with the size of its input, and then has the arguments");
  std::optional<std::string> bytes = input.Bytes(size);
  if (!bytes) return std::nullopt;
  std::istringstream words(rest);
  return Request{{std::istream_iterator<std::string>(words), {}}, std::move(*bytes)};
}

// One run, in a process of its own that outlives neither this object nor the server.
class Child {
 public:
  explicit Child(const Request& request) {
    const File in = File::InMemory();
    in.Write(request.input);
    in.Rewind();
    const pid_t server = getpid();
    std::array<int, 2> ends = {};
    if (pipe(ends.data()) != 0 || (pid_ = fork()) < 0) FailFile("start", "a run");
    if (pid_ == 0) {
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      if (getppid() != server) std::_Exit(kExitDone);
      dup2(in.descriptor(), STDIN_FILENO);
      dup2(out_.descriptor(), STDOUT_FILENO);
      dup2(err_.descriptor(), STDERR_FILENO);
      Host host;
      RunAndExit(request.words, host);
    }
    close(ends[1]);
    ended_ = ends[0];
  }

  ~Child() {
    close(ended_);
    if (pid_ == 0) return;
    kill(pid_, SIGKILL);
    Wait();
  }

  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  // A descriptor that becomes ready when the run ends.
  int ended() const { return ended_; }

  std::string Reply() {
    const int status = Wait();
    const File& printed = status == kExitDone || status == kExitFault ? out_ : err_;
    printed.Rewind();
    return printed.Read(UINT64_MAX) + "\n@" + std::to_string(status) + "\n";
  }

 private:
  int Wait() {
    int status = 0;
    TEMP_FAILURE_RETRY(waitpid(pid_, &status, 0));
    pid_ = 0;
    return WIFSIGNALED(status) ? ExitStatusOfSignal(WTERMSIG(status)) : WEXITSTATUS(status);
  }

  File out_ = File::InMemory();
  File err_ = File::InMemory();
  pid_t pid_ = 0;
  int ended_ = -1;
};

// False if the run was given up: the host was silent for so many ticks, is gone, or wants
// something else.
bool Answer(const Request& request, uint64_t patience, Input& input) {
  Child child(request);
  for (uint64_t silence = 0; silence <= patience;) {
    std::array<pollfd, 2> events = {
        {{.fd = child.ended(), .events = POLLIN}, {.fd = STDIN_FILENO, .events = POLLIN}}};
    if (!input.has_bytes()) poll(events.data(), events.size(), kTickMilliseconds);
    if (events[0].revents != 0) {
      File::StandardOutput().Write(child.Reply());
      return true;
    }
    if (input.has_bytes() || events[1].revents != 0) {
      if (!input.TakeAnswer()) return false;
      silence = 0;
    } else if (silence++ == 0) {
      File::StandardOutput().Write("@\n");
    }
  }
  return false;
}

}  // namespace

void Serve() {
  std::signal(SIGINT, SIG_IGN);   // A run catches it, and its reply tells the host.
  std::signal(SIGCHLD, SIG_DFL);  // If that is ignored, there is no status to wait for.
  Input input;
  std::optional<Request> open;
  uint64_t patience = 0;
  for (std::optional<std::string> line; (line = input.Line()) && *line != "end";) {
    if (!line->empty()) open = ReadRequest(*line, input);
    // An empty line with no request open is an answer that crossed the reply.
    if (!open) continue;
    patience = line->empty() ? 2 * patience : kTicksOfSilence;
    if (Answer(*open, patience, input)) open.reset();
  }
}

}  // namespace lasker::cli
