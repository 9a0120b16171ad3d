#include "stand_in.hpp"

#include <fmt/core.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <thread>

#include "host/rom/rom.hpp"

namespace lcdglyph::detail {

StandInBus::StandInBus(const model::PanelGeometry& glass, std::string_view chip,
                       const std::string& rom)
    : module(model::chip_named(chip), glass, rom_bin(load_rom(rom))) {
  plug<model::Pcf8574>(0x27, model::usual_soldering);
  sandbox.write("i2c-1", "");
  std::filesystem::create_symlink(LCDGLYPH_PRELOAD, sandbox.path("preload.so"));
}

Outcome StandInBus::run(const std::string& script) {
  int sockets[2] = {};
  if (::socketpair(AF_UNIX, SOCK_SEQPACKET, 0, sockets) != 0) throw std::runtime_error("no socket");
  std::thread kernel([&] {
    for (SystemCall call{}; ::recv(sockets[0], &call, sizeof call, 0) > 0;) {
      call.result = answer(call);
      ::send(sockets[0], &call, sizeof call, MSG_NOSIGNAL);
    }
  });
  Outcome outcome = sandbox.run(fmt::format(
      R"(
      on_bus() {{ $launcher env STAND_IN={} LD_PRELOAD=./preload.so \
                  ASAN_OPTIONS=$ASAN_OPTIONS:verify_asan_link_order=0 "$@"; }}
      lcdglyph() {{ on_bus lcdglyph "$@"; }}
      manual() {{ on_bus {}/"$1"; }}
      show() {{ lcdglyph show --device i2c-1 "$@"; }}
      {})",
      sockets[1], shell_word(std::filesystem::path(LCDGLYPH_PRELOAD).parent_path()), script));
  ::shutdown(sockets[1], SHUT_RDWR);
  kernel.join();
  for (const int socket : sockets) ::close(socket);
  return outcome;
}

long StandInBus::answer(SystemCall& call) {
  if (call.name == SystemCall::Name::sleep) {
    module.wait(model::Time(call.value));
    return 0;
  }
  if (call.name != SystemCall::Name::select) return transfer(call);
  if (kernel_owned.contains(call.value)) return -EBUSY;
  selected_ = call.value;
  return 0;
}

long StandInBus::transfer(SystemCall& call) {
  const bool writes = call.name == SystemCall::Name::write;
  if (fault != 0) return -fault;
  if (call.value == 0 && !sends_empty_writes) return -EOPNOTSUPP;
  bytes_sent[selected_] += writes ? call.value : 0;
  model::I2cPort port(module, wires);
  const bool acknowledged =
      bystanders.contains(selected_) ||
      (writes ? port.write(selected_, call.bytes, call.value) : port.read(selected_, *call.bytes));
  return acknowledged ? call.value : -EREMOTEIO;
}

}  // namespace lcdglyph::detail
