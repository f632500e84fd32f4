#pragma once

#include "tests/support/ShopNetwork.h"

namespace evertill {

/// A WindowDriver in a process of its own, on a computer of a ShopNetwork. Its calls throw a Refusal.
/// The windows share one screen, and the last one opened has the keyboard: any can be clicked or scanned at, but only
/// that one typed into.
class RemoteWindow
{
public:
    RemoteWindow(const ShopNetwork::Computer &computer, const CliTill &till);
    ~RemoteWindow() { kill(); }
    Q_DISABLE_COPY_MOVE(RemoteWindow)

    void click(const QString &name) { ask({"click", name}); }
    void fill(const QString &name, const QString &text) { ask({"fill", name, text}); }
    void scan(const QString &code) { ask({"scan", code}); }
    void await(const QString &name) { ask({"await", name}); }
    void photograph(const QString &name) { ask({"photograph", name}); }
    QString text(const QString &name) { return property(name, "text").toString(); }
    QVariant property(const QString &name, const QString &property) { return ask({"property", name, property}); }
    /// As a power cut would.
    void kill();

private:
    QVariant ask(const QJsonArray &request);

    std::unique_ptr<QProcess> m_process;
};

} // namespace evertill
