#include "sync/client/ChainVerdict.h"

#include "sync/protocol/Codes.h"
#include "sync/protocol/Endorsements.h"

#include <openssl/err.h>
#include <openssl/x509.h>

namespace evertill {

namespace {

/// OpenSSL's view of a certificate, for the two questions that Qt cannot answer.
class ParsedCertificate
{
public:
    explicit ParsedCertificate(const QSslCertificate &certificate)
    {
        const QByteArray der = certificate.toDer();
        const auto *bytes = reinterpret_cast<const uchar *>(der.constData());
        m_parsed.reset(d2i_X509(nullptr, &bytes, der.size()));
    }

    bool isSignedBy(const ParsedCertificate &signer) const
    {
        return m_parsed && signer.key() && X509_verify(m_parsed.get(), signer.key()) == 1;
    }

    bool hasKeyOf(const ParsedCertificate &other) const
    {
        return key() && other.key() && EVP_PKEY_eq(key(), other.key()) == 1;
    }

private:
    EVP_PKEY *key() const { return m_parsed ? X509_get0_pubkey(m_parsed.get()) : nullptr; }

    std::unique_ptr<X509, decltype(&X509_free)> m_parsed{nullptr, X509_free};
};

} // namespace

ChainVerdict ChainVerdict::of(const QList<QSslCertificate> &chain, const QByteArray &pin)
{
    const auto pinAt = [&](qsizetype place) { return certificatePin(chain.at(place).toDer()); };
    qsizetype pinned = 0;
    while (pinned < chain.size() && pinAt(pinned) != pin)
        ++pinned;
    if (pinned == chain.size())
        return {};

    const auto forgetErrors = qScopeGuard([] { ERR_clear_error(); });
    const auto endorses = [&](qsizetype signer, qsizetype endorsed, const char *kind) {
        if (signer < 2 || chain.at(signer - 1).subjectInfo(QSslCertificate::CommonName) != QStringList{kind})
            return false;
        const ParsedCertificate between(chain.at(signer - 1));
        return between.isSignedBy(ParsedCertificate(chain.at(signer)))
               && between.hasKeyOf(ParsedCertificate(chain.at(endorsed)));
    };
    const auto signsItself = [&](qsizetype place) {
        const ParsedCertificate parsed(chain.at(place));
        return parsed.isSignedBy(parsed);
    };
    qsizetype newest = pinned;
    while (endorses(newest, newest - 2, endorsement::ofSuccessor) && signsItself(newest - 2))
        newest -= 2;
    if (newest > 0 && !endorses(newest, 0, endorsement::ofOperator))
        return {};
    return {true, newest == pinned ? QByteArray() : pinAt(newest)};
}

} // namespace evertill
