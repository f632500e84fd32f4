#pragma once

/// A server's own certificate signs itself, and a till knows it by its pin. An endorsement is a certificate in which
/// one of the server's own keys signs another key. The server sends them in its chain, the newest first:
///
///     [operator's chain, its endorsement,] own certificate [, its endorsement, the own certificate before it]…
///
/// so each stands just before the certificate whose key made it. Its common name says what the signed key is.
namespace evertill::endorsement {

/// The server's next own key, which may endorse in its turn. Tills move their pin to its certificate.
constexpr auto ofSuccessor = "Evertill server's next key";
/// The key of a certificate given with --tls-cert. It may serve, and nothing more.
constexpr auto ofOperator = "Evertill operator's key";

/// A till that has missed more renewals than this cannot follow.
constexpr int renewalsKept = 20;

} // namespace evertill::endorsement
