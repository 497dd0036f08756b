#include "cli/failure.h"

#include <gtest/gtest.h>

#include <system_error>

#include "base/error.h"

namespace lasker::cli {
namespace {

template <typename Exception>
int StatusOf(const Exception& exception) {
  return Classify(std::make_exception_ptr(exception)).status;
}

TEST(Failures, AllThatIsUnforeseenIsAnInternalError) {
  EXPECT_EQ(Classify(std::make_exception_ptr(Error("a check"))).message, "internal error: a check");
  EXPECT_EQ(StatusOf(Error("")), 70);
  EXPECT_EQ(StatusOf(std::out_of_range("")), 70);
  EXPECT_EQ(StatusOf(std::system_error(EDEADLK, std::generic_category())), 70);
  EXPECT_EQ(StatusOf(7), 70);
}

TEST(Failures, ShortagesAreLimits) {
  EXPECT_EQ(StatusOf(std::bad_alloc()), 3);
  EXPECT_EQ(StatusOf(std::system_error(EAGAIN, std::generic_category())), 3);
  EXPECT_EQ(StatusOf(std::runtime_error("pthread_create has failed")), 3);
}

}  // namespace
}  // namespace lasker::cli
