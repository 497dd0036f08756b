// The commands: what each is called, which flags it takes, and the function that carries it out.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/result.h"

namespace lasker::cli {

class Job;

// A set of these says which flags and operands a command takes.
enum Trait : unsigned {
  kReadsInput = 1,
  kRunsTasks = 2,  // It can use a checkpoint.
  kTakesSecond = 4,
  kTakesAmbient = 8,
  kListsPrimes = 16,
  kLocalizes = 32,
  kReadsClaim = 64,  // A second file.
  kTakesLocalOrders = 128,
  kWritesInput = 256,  // Its output is by default a Singular file.
  kTakesAbsolute = 512,
  kSpecializes = 1024,
  kTakesFilters = 2048,
  kWritesBases = 4096,
};
constexpr unsigned kComputes = kReadsInput | kRunsTasks;

struct Algorithm {
  template <typename Enum>
  Algorithm(std::string_view spelling, Enum value)
      : name(spelling), number(static_cast<int>(value)) {}

  std::string_view name;
  int number;  // In the library's enumeration for the command, where 0 is kAuto.
};

struct Command {
  bool Has(unsigned wanted) const { return (traits & wanted) == wanted; }
  std::string AlgorithmNames() const;
  // Throws InputError for an unknown name.
  int AlgorithmNumber(const std::string& algorithm) const;

  std::string_view name;
  std::string_view summary;
  std::string_view example;  // What follows the command's name.
  void (*run)(Job& job, Result& result);
  unsigned traits = kComputes;
  std::vector<Algorithm> algorithms;
};

// In groups, each in a file of its own.
std::vector<Command> DecompositionCommands();
std::vector<Command> VerifyCommands();
std::vector<Command> OperationCommands();
std::vector<Command> FileCommands();

const std::vector<Command>& AllCommands();
// Throws InputError for an unknown name.
const Command& FindCommand(const std::string& name);

}  // namespace lasker::cli
