#include "io/result.h"

namespace lasker {

const Field* FindField(const Record& record, std::string_view key) {
  for (const Field& field : record) {
    if (field.key == key) return &field;
  }
  return nullptr;
}

const Record& Rows::operator[](size_t index) const {
  if (!make_) return stored_[index];
  made_ = make_(index);
  return made_;
}

}  // namespace lasker
