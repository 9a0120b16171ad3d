// Stands in for the libraries that are built on LiquidCrystal. As some of those do, it declares the
// class itself, is compiled apart from the sketch, defines a character before `setup`, and writes
// its label a byte at a time.
#pragma once

class LiquidCrystal;

class Gauge {
 public:
  explicit Gauge(LiquidCrystal& lcd);
  void draw(const char* label);

 private:
  LiquidCrystal& lcd_;
};
