#include "tests/window/LoopbackPrinter.h"

#include <QDir>
#include <QPainter>
#include <QStringDecoder>
#include <QTcpSocket>
#include <memory>

namespace evertill {

namespace {

void expect(bool holds, const QString &rule)
{
    if (!holds)
        refuse(ErrorCode::Invalid, "The printer objects: " + rule);
}

QImage drawnLine(const QString &line, int mode, int columns)
{
    QImage strip(columns * 12, 30, QImage::Format_RGB32);
    strip.fill(Qt::white);
    QPainter painter(&strip);
    QFont font("DejaVu Sans Mono");
    font.setPixelSize(20);
    font.setBold((mode & 0x08) != 0);
    painter.setFont(font);
    for (int column = 0; column < line.size(); ++column)
        painter.drawText(column * 12, 22, line.at(column));
    painter.end();
    return (mode & 0x10) != 0 ? strip.scaled(strip.width(), 54) : strip;
}

QImage stacked(const QList<QImage> &strips, int width)
{
    constexpr int margin = 32;
    int top = margin;
    QImage paper(width + 2 * margin,
                 std::accumulate(strips.begin(), strips.end(), 2 * margin,
                                 [](int sum, const QImage &strip) { return sum + strip.height(); }),
                 QImage::Format_RGB32);
    paper.fill(Qt::white);
    QPainter painter(&paper);
    for (const QImage &strip : strips) {
        painter.drawImage(margin, top, strip);
        top += strip.height();
    }
    painter.end();
    return paper;
}

QImage rasterFrom(const std::function<int()> &next, int columns)
{
    expect(next() == '0', "GS v 0");
    expect(next() == 0, "an image in normal size");
    const int xL = next();
    const int bytesAcross = xL + 256 * next();
    const int yL = next();
    const int height = yL + 256 * next();
    expect(bytesAcross > 0 && bytesAcross * 8 <= columns * 12 && height > 0 && height <= 2303, "the picture's size");
    QImage picture(bytesAcross * 8, height, QImage::Format_RGB32);
    for (int index = 0; index < bytesAcross * height; ++index) {
        const int byte = next();
        for (int bit = 0; bit < 8; ++bit)
            picture.setPixel(index % bytesAcross * 8 + bit, index / bytesAcross,
                             (byte >> (7 - bit) & 1) != 0 ? 0xff000000 : 0xffffffff);
    }
    return picture;
}

QString zbar(const QStringList &paths)
{
    return QString::fromUtf8(runProgram(QStringList{"zbarimg", "--quiet", "--nodbus"} + paths).output).trimmed();
}

} // namespace

Printout::Printout(const QByteArray &bytes, int columns)
{
    for (const char *realTime : {"\x10\x04", "\x10\x05", "\x10\x14"})
        expect(!bytes.contains(realTime), "a real-time command");
    expect(bytes.startsWith("\x1b@"), "ESC @ first");
    qsizetype place = 2;
    const std::function<int()> next = [&] {
        expect(place < bytes.size(), "a command is cut short");
        return int(uchar(bytes.at(place++)));
    };
    QList<QImage> strips;
    QByteArray line;
    int mode = 0;
    int codePage = 0;
    while (place < bytes.size()) {
        const int byte = next();
        if (byte >= 0x20 && byte != 0x7f) {
            line += char(byte);
            continue;
        }
        if (byte == '\n') {
            expect(line.size() <= columns && codePage == 16, "a line's width or code page");
            const QString decoded = QStringDecoder("windows-1252")(std::exchange(line, {}));
            text += decoded + u'\n';
            strips << drawnLine(decoded, mode, columns);
            continue;
        }
        expect(line.isEmpty(), "a command inside a line");
        switch (byte << 8 | next()) {
        case 0x1b21:
            mode = next();
            expect((mode & ~0x18) == 0, "ESC ! with font A at single width");
            break;
        case 0x1b64:
            next();
            break;
        case 0x1b70: {
            const int pin = next();
            const int on = next();
            expect(pin == 0 && on > 0 && on < next(), "ESC p on pin 2, off for longer than on");
            ++drawerPulses;
            break;
        }
        case 0x1b74:
            codePage = next();
            break;
        case 0x1c2e:
            break;
        case 0x1d56:
            expect(next() == 66, "GS V 66");
            expect(next() == 0 && place == bytes.size(), "the cut last");
            ++cuts;
            break;
        case 0x1d76:
            pictures << rasterFrom(next, columns);
            strips << pictures.last();
            break;
        default:
            expect(false, "the command " + bytes.mid(place - 2, 2).toHex(' '));
        }
    }
    expect(line.isEmpty(), "text with no line feed");
    paper = stacked(strips, columns * 12);
}

LoopbackPrinter::LoopbackPrinter()
{
    QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] {
        QTcpSocket *socket = m_server.nextPendingConnection();
        const auto job = std::make_shared<QByteArray>();
        const auto read = [this, socket, job] {
            // Only before and after the job: anywhere else it would be inside a command.
            const QByteArray asking = QByteArray::fromHex("100402 100404");
            if ((*job += socket->readAll()).startsWith(asking) || job->endsWith(asking)) {
                job->remove(job->startsWith(asking) ? 0 : job->size() - asking.size(), asking.size());
                socket->write(m_status);
                socket->flush();
            }
        };
        QObject::connect(socket, &QTcpSocket::readyRead, socket, read);
        QObject::connect(socket, &QTcpSocket::readChannelFinished, socket, [this, read, job] {
            read();
            if (!job->isEmpty())
                m_jobs << *job;
        });
    });
    switchOn();
}

void LoopbackPrinter::switchOn()
{
    expect(m_server.listen(QHostAddress::LocalHost, m_port), m_server.errorString());
    m_port = m_server.serverPort();
}

Printout LoopbackPrinter::next(int columns)
{
    expect(QTest::qWaitFor([this] { return !isIdle(); }, patienceMs), "no job came");
    return {m_jobs.takeFirst(), columns};
}

QString readBarcodes(const QImage &picture)
{
    const QTemporaryDir folder;
    picture.save(folder.filePath("page.png"));
    return zbar({folder.filePath("page.png")});
}

QString readBarcodesInPdf(const QString &path)
{
    const QTemporaryDir folder;
    runProgram({"pdftoppm", "-r", "300", "-png", path, folder.filePath("page")});
    QStringList pages;
    for (const QString &name : QDir(folder.path()).entryList(QDir::Files))
        pages << folder.filePath(name);
    return zbar(pages);
}

QString textOfPdf(const QString &path)
{
    return QString::fromUtf8(runProgram({"pdftotext", "-layout", path, "-"}).output);
}

} // namespace evertill
