// The errors that Lasker throws.
#pragma once

#include <stdexcept>
#include <string>

namespace lasker {

// The base of everything below.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The input is malformed, or the chosen algorithm does not apply to it.
class InputError : public Error {
 public:
  using Error::Error;
};

// A limit on time or memory was reached.
class LimitError : public Error {
 public:
  using Error::Error;
};

// Context::Cancel was called.
class Interrupted : public Error {
 public:
  using Error::Error;
};

// An invariant is broken, or a result failed one of its checks. It is a fault of Lasker's own.
class InternalError : public Error {
 public:
  using Error::Error;
};

// Throws InternalError.
[[noreturn]] void AssertionFailed(const char* condition, const char* file, int line);

}  // namespace lasker

// Checked in every build: an error is better than a wrong answer.
#define LASKER_ASSERT(condition)                     \
  (__builtin_expect(static_cast<bool>(condition), 1) \
       ? void()                                      \
       : ::lasker::AssertionFailed(#condition, __FILE__, __LINE__))
