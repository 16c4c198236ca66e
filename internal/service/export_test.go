package service

const KeptViews = keptViews
