#pragma once

#include <chrono>

namespace evertill::offline {

using namespace std::chrono_literals;

/// On a till with a server, a password works offline for less than this after the server last checked it. Work done
/// with a PIN after this long with no word from the server is marked for audit.
constexpr auto trustTime = 24h;
/// A password stops working offline at this many wrong tries.
constexpr int passwordTries = 5;
/// With no server to renew them, there is one more try each time that this has passed.
constexpr auto passwordRest = 15min;

/// After this many wrong PINs in a row there is a wait, which doubles with each further one.
constexpr int freePinTries = 3;
constexpr auto firstPinWait = 5s;
/// At this many the PIN is locked on that till. Ten guesses at four digits succeed once in a thousand.
constexpr int pinTries = 10;

} // namespace evertill::offline
