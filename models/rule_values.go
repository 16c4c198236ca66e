package models

import (
	"time"

	"github.com/ratebook/ratebook/money"
)

// PriceRuleValues is what the rules did to a price.
type PriceRuleValues struct {
	Charge ChargeValues `json:"charge"`
	Price  []PriceValue `json:"price,omitempty"`
}

// ChargeValues is the charge period after pickup and return rules.
type ChargeValues struct {
	From        time.Time          `json:"from"`
	Till        time.Time          `json:"till"`
	Adjustments []ChargeAdjustment `json:"adjustments,omitempty"`
}

// ChargeAdjustment names a rule that moved an end or took time out.
type ChargeAdjustment struct {
	PriceRuleID string `json:"priceRuleId"`
	Name        string `json:"name"`
}

// PriceValue is what one range rule added or took off.
type PriceValue struct {
	PriceRuleID  string            `json:"priceRuleId"`
	Name         string            `json:"name"`
	Value        *money.Decimal    `json:"value,omitempty"`
	Stacked      bool              `json:"stacked,omitempty"`
	ChargeLength int               `json:"chargeLength"`
	PriceInCents money.Cents       `json:"priceInCents"`
	Adjustments  []PriceAdjustment `json:"adjustments,omitempty"`
}

// PriceAdjustment is one unbroken stretch of time that a range rule matched.
type PriceAdjustment struct {
	From         time.Time   `json:"from"`
	Till         time.Time   `json:"till"`
	ChargeLength int         `json:"chargeLength"`
	ChargeLabel  string      `json:"chargeLabel"`
	PriceInCents money.Cents `json:"priceInCents"`
}
