#include "io/checkpoint.h"

#include <gtest/gtest.h>

#include <cstdlib>

#include "tests/io/documents.h"

namespace lasker {
namespace {

constexpr uint64_t kFingerprint = 1905;

class CheckpointTest : public testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(mkdtemp(folder_.data()), nullptr); }

  const std::string& folder() const { return folder_; }
  std::string log() const { return folder_ + "/tasks.log"; }

  struct Tally {
    size_t computed;
    size_t damaged;
  };

  // Runs a batch of four tasks, and checks their results.
  Tally Resume(uint64_t key = 1) const {
    Checkpoint checkpoint(folder_, kFingerprint);
    Context context;
    size_t computed = 0;
    const auto square = [&](size_t i, Context&) {
      ++computed;
      return std::to_string(i * i * key);
    };
    const std::vector<std::string> results = checkpoint.Run({"squares", key, 4, square}, context);
    for (size_t i = 0; i < 4; ++i) EXPECT_EQ(results[i], std::to_string(i * i * key));
    return {computed, checkpoint.damaged_records()};
  }

 private:
  std::string folder_ = testing::TempDir() + "/checkpoint-XXXXXX";
};

TEST_F(CheckpointTest, RecallsOnlyTheSameBatch) {
  EXPECT_EQ(Resume().computed, 4U);
  EXPECT_EQ(Resume().computed, 0U);
  EXPECT_EQ(Resume(2).computed, 4U);
}

TEST_F(CheckpointTest, OpensALogOfVersionOne) {
  ReplaceFile(log(), Contents("tests/data/checkpoint-1/tasks.log"));
  EXPECT_EQ(Resume().computed, 0U);
}

TEST_F(CheckpointTest, ResumesFromALogCutAnywhere) {
  Resume();
  const std::string whole = Contents(log());
  for (size_t length = 32; length < whole.size(); ++length) {
    File(log(), O_WRONLY | O_TRUNC).Write(whole.substr(0, length));
    EXPECT_EQ(Resume().damaged, 0U);
    EXPECT_EQ(Contents(log()), whole);
  }
}

TEST_F(CheckpointTest, ReportsAndRecomputesADamagedRecord) {
  Resume();
  const std::string whole = Contents(log());
  for (size_t at = 32; at < whole.size(); at += 3) {
    std::string damaged = whole;
    damaged[at] ^= 4;
    File(log(), O_WRONLY | O_TRUNC).Write(damaged);
    const Tally tally = Resume();
    EXPECT_EQ(tally.damaged, 1U) << at;
    EXPECT_EQ(tally.computed, 1U) << at;
    EXPECT_EQ(Resume().damaged, 0U) << at;
  }
}

TEST_F(CheckpointTest, RefusesAnotherRun) {
  Resume();
  EXPECT_THROW(Checkpoint(folder(), kFingerprint + 1), InputError);
  {
    const Checkpoint in_use(folder(), kFingerprint);
    EXPECT_THROW(Resume(), InputError);
  }
  ReplaceFile(log(), "something else");
  EXPECT_THROW(Resume(), InputError);
}

TEST_F(CheckpointTest, KeepsARecordOnceForTheNextRun) {
  {
    Checkpoint first(folder(), kFingerprint);
    first.Keep(1, 2, "state");
    first.Keep(1, 2, "state");
    EXPECT_EQ(first.added_tasks(), 1);
    EXPECT_FALSE(first.has_records());
  }
  const Checkpoint second(folder(), kFingerprint);
  EXPECT_EQ(second.Find(1, 2), "state");
  EXPECT_EQ(second.Find(2, 1), std::nullopt);
}

}  // namespace
}  // namespace lasker
