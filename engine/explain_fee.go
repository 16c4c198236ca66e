package engine

import (
	"fmt"

	"github.com/ratebook/ratebook/models"
)

// ExplainFee words the steps that gave a fee. The amounts add up to its price.
func ExplainFee(fee *models.AppliedFee) []PriceStep {
	said, base := make([]PriceStep, len(fee.Parts)), fee.BaseInCents.Format(fee.Currency)
	for i, part := range fee.Parts {
		var text string
		switch stated := part.StatedInCents.Format(fee.Currency); part.Kind {
		case models.FeePartAmount:
			text = "A fixed amount"
		case models.FeePartPerPiece:
			text = fmt.Sprintf("%d × %s for each piece", fee.Pieces, stated)
		case models.FeePartPercentage:
			text = fmt.Sprintf("%s%% of %s", part.Percentage, base)
		case models.FeePartAtLeast:
			text = "Raised to the minimum of " + stated
		case models.FeePartAtMost:
			text = "Cut to the maximum of " + stated
		case models.FeePartWaivedFrom:
			text = fmt.Sprintf("Free from %s, and this is %s", stated, base)
		case models.FeePartTopUpTo:
			text = fmt.Sprintf("What %s lacks of the minimum of %s", base, stated)
		}
		said[i] = PriceStep{text, part.AmountInCents}
	}
	return said
}
