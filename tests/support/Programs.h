#pragma once

#include "tests/support/Testing.h"

#include <QProcess>
#include <QTemporaryDir>

namespace evertill {

constexpr auto ownerEmail = "owner@shop.example";
constexpr auto ownerPassword = "correct horse";

struct Finished
{
    /// -1 after a crash.
    int status = 0;
    QByteArray output;
    QString messages;

    /// The whole lines of the output.
    QList<QJsonObject> objects() const;
    /// A field of the first object. Refuses if the program failed.
    QString field(const QString &name) const;
};

QString programPath(const QString &name);
/// The owner's password is in the environment, unless `variables` ("NAME=value") say otherwise.
std::unique_ptr<QProcess> startProgram(const QStringList &command, const QStringList &variables = {});
Finished finish(QProcess &process, const QByteArray &input = {});
Finished runProgram(const QStringList &command, const QByteArray &input = {}, const QStringList &variables = {});

/// A till that is only ever touched through evertill-cli.
class CliTill
{
public:
    QString folder() const { return m_home.filePath("till"); }
    QString keyFile() const { return m_home.filePath("till.key"); }
    QString path(const QString &name) const { return m_home.filePath(name); }

    QStringList command(const QStringList &arguments) const;
    Finished run(const QStringList &arguments, const QByteArray &input = {}) const
    {
        return runProgram(command(arguments), input);
    }
    /// A shop in pounds with the products of `csv`.
    void open(const QByteArray &csv, const QStringList &options = {}) const;

private:
    QTemporaryDir m_home;
};

QStringList initArguments();

struct CurlReply
{
    int status = 0;
    QJsonObject body;
    QString etag;
};

/// `request` is as in "GET /api/state".
CurlReply curl(const QString &server, const QString &key, const QString &request, const QJsonObject &body = {},
               const QString &ifMatch = {});

} // namespace evertill
