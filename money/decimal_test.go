package money_test

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/money"
)

func TestParseDecimal(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "-0.0": "0", "+7": "7", "100": "100", "007.50": "7.5", ".5": "0.5", "5.": "5",
		"-0.000001": "-0.000001", "1.50000000000": "1.5", "1e-6": "0.000001", "1.25E+2": "125", "1000e-9": "0.000001",
		"1e12": "1000000000000", "-1000000000000": "-1000000000000", "999999999999.999999": "999999999999.999999",
		"0e999999999": "0", "0." + strings.Repeat("0", 99) + "1e100": "1",
	} {
		if d, err := money.ParseDecimal(text); err != nil || d.String() != want {
			t.Errorf("%q: got %s, %v, want %s", text, d, err, want)
		}
	}
}

func TestParseDecimalRefuses(t *testing.T) {
	for cause, texts := range map[string][]string{
		"more than 6 decimal places": {"0.0000001", "1.0000005", "1e-7", "1e-999999999", "1e-99999999999999999999"},
		"beyond ±10^12": {
			"1000000000000.000001", "-1000000000001", "9999999999999", "1e13", "1e999999999", "1e99999999999999999999", strings.Repeat("9", 500),
		},
		"not a decimal number": {
			"", ".", "-", "+-1", "--1", "1,5", "1.2.3", " 1", "1 ", "e5", "1e", "1e1.5", "1e+-1", "0e99999999999x", "0x10", "1_000", "NaN", "Inf", "١",
		},
	} {
		for _, text := range texts {
			if d, err := money.ParseDecimal(text); err == nil || !strings.Contains(err.Error(), cause) {
				t.Errorf("%.30q: got %s, %v, want %q", text, d, err, cause)
			}
		}
	}
}

func TestDecimalPlus(t *testing.T) {
	if sum, err := dec("0.1").Plus(dec("0.2")); err != nil || sum != dec("0.3") {
		t.Errorf("0.1 + 0.2 gave %s, %v", sum, err)
	}
	if _, err := dec("-1e12").Plus(dec("-0.000001")); !errors.Is(err, money.ErrTooLarge) {
		t.Errorf("a sum beyond -10^12 gave %v", err)
	}
}

func TestDecimalIsKeptAsText(t *testing.T) {
	const text = "-999999999999.999999"
	encoded, err := json.Marshal(dec(text))
	if err != nil || string(encoded) != `"`+text+`"` {
		t.Fatalf("got %s, %v", encoded, err)
	}
	var d money.Decimal
	if err := json.Unmarshal(encoded, &d); err != nil || d != dec(text) {
		t.Errorf("from JSON: got %s, %v", d, err)
	}
	if stored, err := dec(text).Value(); err != nil || stored != text {
		t.Errorf("stored as %v, %v", stored, err)
	}
	for _, stored := range []any{text, []byte(text)} {
		var d money.Decimal
		if err := d.Scan(stored); err != nil || d != dec(text) {
			t.Errorf("from %T: got %s, %v", stored, d, err)
		}
	}
	if err := d.Scan(1.5); err == nil {
		t.Error("a float was read")
	}
}
