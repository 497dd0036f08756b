#include "io/checkpoint.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace lasker {
namespace {

constexpr std::string_view kMagic = "LASKERCP";
constexpr uint64_t kVersion = 1;
constexpr std::string_view kRecordMark = "\xf5task\r\n\xf5";
constexpr size_t kWord = 8;
// The magic, version, fingerprint and checksum.
constexpr size_t kHeaderSize = 4 * kWord;
// The mark, batch, index, length and checksum.
constexpr size_t kRecordHeadSize = 5 * kWord;
// A killed process loses nothing that it has written. Syncing guards against a machine's crash.
constexpr std::chrono::seconds kSyncInterval(10);

// Little-endian, and padded with zeros at the end of `bytes`.
uint64_t WordAt(std::string_view bytes, size_t index) {
  const std::string_view word = bytes.substr(index * kWord, kWord);
  uint64_t value = 0;
  for (size_t i = 0; i < word.size(); ++i) {
    value |= static_cast<uint64_t>(static_cast<unsigned char>(word[i])) << (8 * i);
  }
  return value;
}

void AppendWord(std::string& bytes, uint64_t value) {
  for (size_t i = 0; i < kWord; ++i) bytes += static_cast<char>(value >> (8 * i));
}

uint64_t Checksum(std::string_view bytes) {
  uint64_t hash = bytes.size();
  for (size_t i = 0; i * kWord < bytes.size(); ++i) hash = HashCombine(hash, WordAt(bytes, i));
  return hash;
}

// The words after `mark`, and then a checksum of it all.
std::string Sealed(std::string_view mark, std::initializer_list<uint64_t> words) {
  std::string bytes(mark);
  for (const uint64_t word : words) AppendWord(bytes, word);
  AppendWord(bytes, Checksum(bytes));
  return bytes;
}

// Whether the first `size` bytes came from Sealed.
bool IsSealed(std::string_view bytes, size_t size) {
  return bytes.size() >= size &&
         WordAt(bytes, size / kWord - 1) == Checksum(bytes.substr(0, size - kWord));
}

void CheckHeader(std::string_view log, uint64_t fingerprint, const std::string& folder) {
  const std::string subject = "the checkpoint in " + folder;
  if (!log.starts_with(kMagic) || !IsSealed(log, kHeaderSize)) {
    throw InputError(subject + " has a damaged header; remove it to start again");
  }
  if (WordAt(log, 1) != kVersion) {
    throw InputError(subject + " has version " + std::to_string(WordAt(log, 1)) +
                     ", which this release cannot read");
  }
  if (WordAt(log, 2) != fingerprint) {
    throw InputError(subject +
                     " is for another input, command, algorithm or seed; remove it or "
                     "choose another folder");
  }
}

}  // namespace

uint64_t BatchId(const TaskBatch& batch) {
  return HashCombine(HashCombine(HashBytes(batch.kind), batch.key), batch.count);
}

Checkpoint::Checkpoint(const std::string& folder, uint64_t fingerprint) {
  if (mkdir(folder.c_str(), 0777) != 0 && errno != EEXIST) FailFile("make the folder", folder);
  lock_.emplace(LockIn(folder), O_RDWR | O_CREAT);
  // Some cluster file systems have no locks. That is no reason to refuse them.
  if (flock(lock_->descriptor(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw InputError("the checkpoint in " + folder + " is in use by another run");
  }
  const std::string path = LogIn(folder);
  if (access(path.c_str(), F_OK) != 0) ReplaceFile(path, Sealed(kMagic, {kVersion, fingerprint}));
  loaded_ = File(path, O_RDONLY).Read(UINT64_MAX);
  CheckHeader(loaded_, fingerprint, folder);

  const std::vector<Extent> sound = Index(loaded_, kHeaderSize);
  if (damaged_ > 0) {
    std::string repaired;
    for (const Extent& extent : sound) repaired.append(loaded_, extent.offset, extent.size);
    ReplaceFile(path, repaired);
  } else if (truncate(path.c_str(), static_cast<off_t>(sound[0].size)) != 0) {
    FailFile("write", path);
  }
  log_.emplace(path, O_WRONLY | O_APPEND);
}

std::vector<Checkpoint::Extent> Checkpoint::Index(std::string_view log, size_t start) {
  std::vector<Extent> sound = {{0, start}};
  // A last record that is cut short is no damage: the run was killed while writing it.
  for (size_t at = start; log.size() - at >= kRecordHeadSize;) {
    const std::string_view record = log.substr(at);
    if (record.starts_with(kRecordMark) && IsSealed(record, kRecordHeadSize)) {
      const uint64_t length = WordAt(record, 3);
      const std::string_view body = record.substr(kRecordHeadSize);
      if (length > body.size() || body.size() - length < kWord) break;
      if (WordAt(body.substr(length), 0) == Checksum(body.substr(0, length))) {
        saved_[{WordAt(record, 1), WordAt(record, 2)}] = {at + kRecordHeadSize, length};
        sound.back().size += kRecordHeadSize + length + kWord;
        at = sound.back().offset + sound.back().size;
        continue;
      }
    }
    ++damaged_;
    at = std::min(log.find(kRecordMark, at + 1), log.size());
    sound.push_back({at, 0});
  }
  return sound;
}

std::vector<size_t> Checkpoint::Recall(const TaskBatch& batch,
                                       std::vector<std::string>& results) const {
  const uint64_t id = BatchId(batch);
  results.resize(batch.count);
  std::vector<size_t> missing;
  for (size_t index = 0; index < batch.count; ++index) {
    if (const std::optional<std::string_view> record = Find(id, index)) {
      results[index] = *record;
    } else {
      missing.push_back(index);
    }
  }
  return missing;
}

std::optional<std::string_view> Checkpoint::Find(uint64_t key, uint64_t index) const {
  const auto found = saved_.find({key, index});
  if (found == saved_.end()) return std::nullopt;
  return std::string_view(loaded_).substr(found->second.offset, found->second.size);
}

std::vector<std::string_view> Checkpoint::FindAll(uint64_t key) const {
  std::vector<std::string_view> records;
  for (auto at = saved_.lower_bound({key, 0}); at != saved_.end() && at->first.first == key; ++at)
    records.push_back(*Find(key, at->first.second));
  return records;
}

void Checkpoint::ForEach(
    const std::function<void(uint64_t, uint64_t, std::string_view)>& visit) const {
  for (const auto& [numbers, extent] : saved_)
    visit(numbers.first, numbers.second,
          std::string_view(loaded_).substr(extent.offset, extent.size));
}

// A race repeats its contenders, and they save the same again.
void Checkpoint::Keep(uint64_t key, uint64_t index, std::string_view record) {
  if (const std::lock_guard lock(mutex_); !kept_.insert(HashCombine(key, index)).second) return;
  Append(key, index, record);
}

void Checkpoint::Save(const TaskBatch& batch, size_t index, std::string_view result) {
  Append(BatchId(batch), index, result);
}

void Checkpoint::Append(uint64_t key, uint64_t index, std::string_view result) {
  std::string record = Sealed(kRecordMark, {key, index, result.size()});
  record.reserve(record.size() + result.size() + kWord);
  AppendWord(record.append(result), Checksum(result));
  const std::lock_guard lock(mutex_);
  log_->Write(record);
  ++added_;
  if (std::chrono::steady_clock::now() - last_sync_ > kSyncInterval) {
    log_->Sync();
    last_sync_ = std::chrono::steady_clock::now();
  }
}

std::vector<std::string> Checkpoint::Run(const TaskBatch& batch, Context& context) {
  std::vector<std::string> results;
  const std::vector<size_t> missing = Recall(batch, results);
  context.Count("tasks recalled", batch.count - missing.size());
  context.ParallelFor(missing.size(), [&](size_t i, Context& inner) {
    const size_t index = missing[i];
    results[index] = batch.run(index, inner);
    Save(batch, index, results[index]);
  });
  return results;
}

}  // namespace lasker
