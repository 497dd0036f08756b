#include "io/result.h"

namespace lasker {

const Field* FindField(const Record& record, std::string_view key) {
  for (const Field& field : record) {
    if (field.key == key) return &field;
  }
  return nullptr;
}

}  // namespace lasker
