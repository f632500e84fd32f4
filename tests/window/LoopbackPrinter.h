#pragma once

#include "tests/support/TestTill.h"

#include <QImage>
#include <QTcpServer>

namespace evertill {

/// What an ESC/POS printer makes of a job, by the byte layouts in Epson's printer specifications. It refuses any
/// command that it does not know, any parameter out of range, and any line or picture wider than the paper.
struct Printout
{
    Printout(const QByteArray &bytes, int columns);

    /// The lines that went as text.
    QString text;
    QList<QImage> pictures;
    /// Text and pictures together.
    QImage paper;
    int drawerPulses = 0;
    int cuts = 0;
};

/// Listens on a free loopback port. Each connection is one job.
class LoopbackPrinter
{
public:
    LoopbackPrinter();

    QString address() const { return QString("127.0.0.1:%1").arg(m_port); }
    void switchOff() { m_server.close(); }
    void switchOn();
    /// Waits for the next job, and throws if none comes.
    Printout next(int columns = 48);
    /// What it answers to DLE EOT 2 and DLE EOT 4, in hex. It says nothing if that is empty.
    void setStatus(const QByteArray &hex) { m_status = QByteArray::fromHex(hex); }
    bool isIdle() const { return m_jobs.isEmpty(); }

private:
    QTcpServer m_server;
    quint16 m_port = 0;
    QByteArray m_status = "\x12\x12";
    QByteArrayList m_jobs;
};

/// What zbarimg reads in a picture, or on the pages of a PDF.
QString readBarcodes(const QImage &picture);
QString readBarcodesInPdf(const QString &path);
QString textOfPdf(const QString &path);

} // namespace evertill
