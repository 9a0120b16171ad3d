// Finding a module, and what is said when that fails.
#include <cerrno>

#include "stand_in.hpp"
#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

std::string addresses_called(const StandInBus& bus) {
  std::vector<std::uint8_t> addresses;
  for (const auto& [address, count] : bus.bytes_sent) addresses.push_back(address);
  return hex_bytes(addresses);
}

void check_fails(StandInBus& bus, const std::string& script, const std::string& message,
                 int status = 1) {
  const Outcome outcome = bus.run(script);
  CHECK(outcome.status == status);
  CHECK_THAT(outcome.err, has(message));
}

TEST_CASE("only the usual addresses of the kind are called, and none but the display gets a byte") {
  const auto [arguments, addresses] = GENERATE(table<std::string, std::string>({
      {"", "20 21 22 23 24 25 26 27 38 39 3A 3B 3C 3D 3E 3F"},
      {"--kind mcp23008", "20 21 22 23 24 25 26 27"},
      {"--kind rw1063", "3C 3D 3E 3F"},
      {"--kind aip31068", "3E"},
      {"--kind st7032-3v3", "3E"},
      {"--kind us2066", "3C 3D"},
  }));
  StandInBus bus;
  bus.wires.device = nullptr;
  bus.bystanders = {0x1F, 0x28, 0x37, 0x40, 0x50, 0x68};
  check_fails(bus, "show a --size 16x2 " + arguments, "i2cdetect -y 1");
  CHECK(addresses_called(bus) == addresses);
  for (const auto& [address, count] : bus.bytes_sent) CHECK(count == 0);
}

TEST_CASE("between two that answer it does not guess") {
  StandInBus bus;
  bus.bystanders = {0x38};
  check_fails(bus, "show a --size 16x2",
              "at 0x27 and 0x38; say which is the display with --address");
  CHECK(bus.bytes_sent[0x27] + bus.bytes_sent[0x38] == 0);

  bus.bytes_sent.clear();
  CHECK(bus.run("show a --size 16x2 --address 0X27").status == 0);
  CHECK(addresses_called(bus) == "27");
  CHECK(bus.module.code_at(0, 0) == 'a');
}

TEST_CASE("what may be a controller is not taken for a backpack") {
  StandInBus bus({16, 2}, "st7032");
  bus.plug<model::ControllerI2c>(0x3E);
  check_fails(bus, "show a --size 16x2", "say which with --kind");
  check_fails(bus, "show a --size 16x2 --address 0x3e", "say which with --kind");
  CHECK(bus.bytes_sent[0x3E] == 0);
}

TEST_CASE("the search gets past a kernel driver, and an adapter that sends no address alone") {
  StandInBus bus;
  bus.kernel_owned = {0x20};
  bus.sends_empty_writes = GENERATE(true, false);
  CHECK(bus.run("show a --size 16x2").status == 0);
  CHECK(bus.module.code_at(0, 0) == 'a');
  check_fails(bus, "show a --size 16x2 --address 0x20", "a kernel driver is in the way at 0x20");
}

TEST_CASE("a device that cannot be used gets a message that says what to do") {
  const auto [script, message] = GENERATE(table<std::string, std::string>({
      {"rm i2c-1; show",
       "i2c-1: error: there is no such device; turn I2C on with `sudo raspi-config"},
      {"mv i2c-1 i2c-20; show", "there is no such device (only i2c-20)"},
      // Root would be let into any file.
      {"chmod 444 i2c-1; ((EUID)) || launcher='setpriv --bounding-set=-all'; show",
       "permission denied; join its group with `sudo usermod -aG i2c"},
      {"show --address 0x26", "no answer at 0x26; check the power, SDA and SCL"},
      {"lcdglyph show --device .", "it is not an I2C bus"},
      {"lcdglyph show --device notes", "notes: error: it is not an I2C bus"},
      {"lcdglyph show --device notes --address 0x27", "it is not an I2C bus"},
  }));
  StandInBus bus;
  bus.sandbox.write("notes", "mine");
  check_fails(bus, script + " a --size 16x2", message);
  CHECK(bus.sandbox.read("notes") == "mine");
}

TEST_CASE("a fault of the bus is told from silence") {
  const auto [fault, message] = GENERATE(table<int, std::string>({
      {ETIMEDOUT, "the bus is stuck"},
      {EOPNOTSUPP, "has only SMBus"},
      {ENXIO, "no answer at 0x2"},
      {ENODEV, "No such device"},
  }));
  StandInBus bus;
  bus.fault = fault;
  check_fails(bus, "show a --size 16x2", message);
  check_fails(bus, "show a --size 16x2 --address 0x27", message);
}

TEST_CASE("wrong usage sends nothing") {
  const auto [script, message] = GENERATE(table<std::string, std::string>({
      {"lcdglyph show a --size 16x2", "--device is required"},
      {"show a", "give --size or --module"},
      {"show a --size 16x2 --address 27", "such as 0x27"},
      {"show a --size 16x2 --address 0x", "such as 0x27"},
      {"show a --size 16x2 --address 0x00", "from 0x08 to 0x77"},
      {"show a --size 16x2 --address 0x127", "from 0x08 to 0x77"},
      {"show a --size 16x2 --kind st7032", "did you mean \"st7032-"},
      {"show a --size 16x2 --contrast 9", "pcf8574 has its contrast on a pin"},
      {"show a --size 16x2 --kind st7032-5v --contrast 64", "from 0 to 63"},
      {"show a --size 16x1 --kind st7032-5v --cell 5x10 --address 0x3e", "has no 5x10 cell"},
      {"show a --size 40x4 --kind rw1063", "two controllers"},
      {"lcdglyph rom identify --address 0x27", "--address needs --device"},
  }));
  StandInBus bus;
  check_fails(bus, script, message, 2);
  CHECK(bus.bytes_sent.empty());
}

}  // namespace
}  // namespace lcdglyph::detail
