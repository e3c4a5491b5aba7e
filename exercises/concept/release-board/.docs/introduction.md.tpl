# Introduction

%{concept:ordering}
