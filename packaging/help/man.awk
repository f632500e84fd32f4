# After parse.awk: prints the man page, as far as the help tells it.

function replaced(text, old, new,    at, done) {
    while ((at = index(text, old))) {
        done = done substr(text, 1, at - 1) new
        text = substr(text, at + length(old))
    }
    return done text
}

function roff(text) {
    text = replaced(replaced(text, "\\", "\\e"), "-", "\\-")
    text = replaced(replaced(text, "…", "..."), "~", "\\(ti")
    return "\\&" replaced(text, "\n", "\n.br\n\\&")
}

function printOptions(c,    i) {
    for (i = 1; i <= options[c]; i++)
        print ".TP\n\\fB" roff(term[c, i]) "\\fR\n" roff(meaning[c, i])
}

END {
    print ".TH " toupper(name) " 1 " day " \"Evertill " version "\" \"Evertill\"\n.nh\n.ad l"
    print ".SH NAME\n" name " \\- " summary
    print ".SH SYNOPSIS\n\\fB" roff(name) "\\fR [OPTIONS] " roff(usage[0])
    print ".SH DESCRIPTION\n" roff(about[0])
    print ".SH OPTIONS"
    printOptions(0)
    if (commands)
        print ".SH COMMANDS"
    for (c = 1; c <= commands; c++) {
        print ".TP\n\\fB" roff(usage[c]) "\\fR\n" roff(about[c])
        if (options[c]) {
            print ".RS"
            printOptions(c)
            print ".RE"
        }
    }
}
