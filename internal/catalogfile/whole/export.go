package whole

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"reflect"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/layout"
)

// Export writes every record, each kind oldest first and a field to a line. It holds the text of one record at a time.
func Export(w io.Writer, catalog *engine.Snapshot) error {
	const indent = "  "
	var text bytes.Buffer
	out, encoder := bufio.NewWriterSize(w, 64<<10), json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	write := func(before string, record reflect.Value, margin string) error {
		text.Reset()
		text.WriteString(before)
		encoder.SetIndent(margin, indent)
		if err := encoder.Encode(record.Interface()); err != nil {
			return err
		}
		_, err := out.Write(bytes.TrimSuffix(text.Bytes(), []byte("\n")))
		return err
	}

	fmt.Fprintf(out, "{\n%s\"formatVersion\": %d", indent, formatVersion)
	records := reflect.ValueOf(catalog.Catalog())
	for _, field := range layout.Of(records.Type()).Fields {
		value, key := field.In(records), fmt.Sprintf(",\n%s%q: ", indent, field.Name)
		switch {
		case value.IsNil():
		case value.Kind() != reflect.Slice:
			if err := write(key, value, indent); err != nil {
				return err
			}
		default:
			before := key + "["
			for _, record := range value.Seq2() {
				if err := write(before+"\n"+indent+indent, record, indent+indent); err != nil {
					return err
				}
				before = ","
			}
			fmt.Fprint(out, "\n"+indent+"]")
		}
	}
	fmt.Fprint(out, "\n}\n")
	return out.Flush()
}
