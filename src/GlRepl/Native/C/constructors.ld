/* Keeps the program's constructors from running as it is loaded. The runtime calls them, where it can catch a crash. */
SECTIONS
{
    .glrepl_init : {
        HIDDEN(glrepl_first_constructor = .);
        KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*)))
        KEEP(*(.init_array))
        HIDDEN(glrepl_last_constructor = .);
    }
}
INSERT BEFORE .init_array;
