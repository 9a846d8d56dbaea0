import { parseSync } from 'editorconfig';
import type { FormatSettings } from '../workspace/settings';

const LINE_ENDS: Readonly<Record<string, string>> = { lf: '\n', crlf: '\r\n', cr: '\r' };

/** What the .editorconfig files above a file say of its layout. */
export function formatSettingsOf(path: string): Partial<FormatSettings> {
  const {
    indent_style: style,
    indent_size: size,
    max_line_length: width,
    end_of_line: lineEnd,
  } = parseSync(path);
  return {
    ...(style === 'tab' && { useTabs: true }),
    ...(typeof size === 'number' && size >= 1 && size <= 16 && { indent: Math.floor(size) }),
    ...(typeof width === 'number' && width >= 0 && { width }),
    ...(width === 'off' && { width: 0 }),
    ...(Object.hasOwn(LINE_ENDS, String(lineEnd)) && { lineEnd: LINE_ENDS[String(lineEnd)] }),
  };
}
