package store

import (
	"encoding/json"
	"errors"
	"slices"
	"sync"

	"github.com/klauspost/compress/zstd"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// The versions of a stored quote.
const (
	formatWhole  = 1 // all of it is JSON in the column frozen
	formatPacked = 2 // frozen lacks the lines, which are packed
)

// packed is the bulk of a quote, as JSON compressed with Zstandard.
type packed struct {
	Lines     []byte // storedLines
	Stretches []byte // storedStretches; empty if no rule matched any time
}

// storedLines has no stretches of time: a weekly rule has hundreds on a long rental, and few readers want them.
type storedLines struct {
	Input       []*models.QuoteLineInput `json:"input"`
	Calculation []*models.QuoteLine      `json:"calculation"`
}

// storedStretches has each stretch of time once, since the lines mostly share them.
type storedStretches struct {
	Times []models.PriceAdjustment `json:"times"` // with no amounts
	// For each rule of each line, in the order of eachRule: an index into Times and its amount, in turn.
	Rules [][]int64 `json:"rules"`
}

// With these options neither can fail.
var (
	compressor = sync.OnceValue(func() *zstd.Encoder {
		encoder, _ := zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1))
		return encoder
	})
	decompressor = sync.OnceValue(func() *zstd.Decoder {
		decoder, _ := zstd.NewReader(nil)
		return decoder
	})
)

func compress(value any) ([]byte, error) {
	text, err := json.Marshal(value)
	return compressor().EncodeAll(text, nil), err
}

// decompress first pays for each byte of the JSON.
func decompress(meter *budget.Meter, costOfByte int, data []byte, into any) error {
	var header zstd.Header
	if err := header.Decode(data); err != nil {
		return err
	}
	meter.Spend(budget.Pass(int(header.FrameContentSize), costOfByte))
	text, err := decompressor().DecodeAll(data, nil)
	if err != nil {
		return err
	}
	return json.Unmarshal(text, into)
}

func eachRule(lines []*models.QuoteLine, visit func(*models.PriceValue)) {
	for _, line := range lines {
		if values := line.PriceRuleValues; values != nil {
			for i := range values.Price {
				visit(&values.Price[i])
			}
		}
		eachRule(line.Children, visit)
	}
}

// copyRules returns lines whose rules can be changed.
func copyRules(lines []*models.QuoteLine) []*models.QuoteLine {
	lines = slices.Clone(lines)
	for i, original := range lines {
		line := *original
		if values := line.PriceRuleValues; values != nil {
			line.PriceRuleValues = new(*values)
			line.PriceRuleValues.Price = slices.Clone(values.Price)
		}
		line.Children, lines[i] = copyRules(line.Children), &line
	}
	return lines
}

func pack(quote *models.FrozenQuote) (p packed, err error) {
	type moment struct {
		from, till int64
		length     int
		label      string
	}
	lines, indexes := storedLines{quote.Input.Lines, copyRules(quote.Calculation.Lines)}, map[moment]int64{}
	var stretches storedStretches
	eachRule(lines.Calculation, func(rule *models.PriceValue) {
		pairs := make([]int64, 0, 2*len(rule.Adjustments))
		for _, stretch := range rule.Adjustments {
			key, amount := moment{stretch.From.Unix(), stretch.Till.Unix(), stretch.ChargeLength, stretch.ChargeLabel}, stretch.PriceInCents
			if _, known := indexes[key]; !known {
				indexes[key], stretch.PriceInCents = int64(len(stretches.Times)), 0
				stretches.Times = append(stretches.Times, stretch)
			}
			pairs = append(pairs, indexes[key], int64(amount))
		}
		stretches.Rules, rule.Adjustments = append(stretches.Rules, pairs), nil
	})
	if p.Lines, err = compress(lines); err == nil && len(stretches.Times) > 0 {
		p.Stretches, err = compress(stretches)
	}
	return p, err
}

var errDamagedStretches = errors.New("its stretches of time do not fit its lines")

func (p packed) unpack(meter *budget.Meter, into *models.FrozenQuote) error {
	var lines storedLines
	if err := decompress(meter, budget.Byte, p.Lines, &lines); err != nil {
		return err
	}
	into.Input.Lines, into.Calculation.Lines = lines.Input, lines.Calculation
	if len(p.Stretches) == 0 {
		return nil
	}
	var stretches storedStretches
	err := decompress(meter, budget.Window, p.Stretches, &stretches)
	eachRule(lines.Calculation, func(rule *models.PriceValue) {
		if err == nil {
			rule.Adjustments, err = stretches.takeRule()
		}
	})
	return err
}

func (s *storedStretches) takeRule() (taken []models.PriceAdjustment, _ error) {
	if len(s.Rules) == 0 {
		return nil, errDamagedStretches
	}
	taken = slices.Grow(taken, len(s.Rules[0])/2)
	for pair := range slices.Chunk(s.Rules[0], 2) {
		if len(pair) != 2 || pair[0] < 0 || pair[0] >= int64(len(s.Times)) {
			return nil, errDamagedStretches
		}
		stretch := s.Times[pair[0]]
		stretch.PriceInCents = money.Cents(pair[1])
		taken = append(taken, stretch)
	}
	s.Rules = s.Rules[1:]
	return taken, nil
}
