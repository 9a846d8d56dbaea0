/** The editor command behind a reference count. Its arguments are a URI and a position. */
export const SHOW_REFERENCES = 'parsewright.showReferences';
