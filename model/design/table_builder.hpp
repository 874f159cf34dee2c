#pragma once

#include <concepts>
#include <type_traits>

#include "model/design/codecs.hpp"

namespace trackcheck {

void check_on_track(const Place& place, const RecordCheck& check);
void check_on_track(const Stretch& stretch, const RecordCheck& check);

void fill_in_fallbacks(Table& table);

// Builds the field table of T, one line for each key.
template <class T>
class TableBuilder {
 public:
  explicit TableBuilder(std::string_view name) : table_{name} {
    table_.make = []() -> std::shared_ptr<void> { return std::make_shared<T>(); };
    table_.blank = table_.make();
    if constexpr (std::derived_from<T, Annotated>) {
      table_.annotations = [](void* record) -> Annotated* { return static_cast<T*>(record); };
    }
  }

  template <auto Member>
  TableBuilder& required(std::string_view key, std::string_view help, Sign sign = Sign::not_negative) {
    return add<Member>(key, help, true, sign);
  }
  template <auto Member>
  TableBuilder& optional(std::string_view key, std::string_view help, Sign sign = Sign::not_negative) {
    return add<Member>(key, help, false, sign);
  }

  TableBuilder& place(std::string_view what_stands_there) {
    required<&Place::track>("track", "the track");
    required<&Place::at>("at", what_stands_there, Sign::any);
    return always([](const T& record, const RecordCheck& check) { check_on_track(record, check); });
  }
  TableBuilder& stretch() {
    required<&Stretch::track>("track", "the track");
    required<&Stretch::from>("from", "the lower kilometrage", Sign::any);
    required<&Stretch::to>("to", "the higher kilometrage", Sign::any);
    return always([](const T& record, const RecordCheck& check) { check_on_track(record, check); });
  }

  // A check across keys, run once each of them has been read without an error.
  TableBuilder& verify(void (*run)(const T&, const RecordCheck&)) {
    return always([run](const T& record, const RecordCheck& check) {
      if (check.all_sound()) run(record, check);
    });
  }

  Table done() {
    if constexpr (std::derived_from<T, Object>) optional<&Object::limits>("limits", "limits for this object alone");
    fill_in_fallbacks(table_);
    return std::move(table_);
  }

 private:
  template <class Check>
  TableBuilder& always(Check run) {
    table_.checks.emplace_back(
        [run](const void* record, const RecordCheck& check) { run(*static_cast<const T*>(record), check); });
    return *this;
  }

  template <auto Member>
  TableBuilder& add(std::string_view key, std::string_view help, bool is_required, Sign sign) {
    using Held = Codec<std::remove_cvref_t<decltype(std::declval<T>().*Member)>>;
    table_.fields.push_back(
        {key, help, is_required, sign, &Held::type,
         [](const Reading& reading, const Node& node, void* record) {
           return Held::read(reading, node, static_cast<T*>(record)->*Member);
         },
         [](const Design& design, const void* record) {
           return Held::write(design, static_cast<const T*>(record)->*Member);
         },
         [](const void* record) -> const void* { return &(static_cast<const T*>(record)->*Member); }});
    return *this;
  }

  Table table_;
};

}  // namespace trackcheck
