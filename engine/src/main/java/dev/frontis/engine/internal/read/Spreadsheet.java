package dev.frontis.engine.internal.read;

import dev.frontis.api.site.DataFormat;

/** A format that spreadsheets save, often in the Windows code page and not in UTF-8. */
public interface Spreadsheet extends DataFormat {}
